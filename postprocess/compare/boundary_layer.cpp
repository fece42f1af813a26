#include <fmt/format.h>

#include "io/input_error.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"
#include "solver/monitor/bubble.hpp"
#include "solver/monitor/interior.hpp"

namespace wmles {
namespace {

constexpr int kDistributionPoints = 16;

void report_edge_velocity(const Results::Wall& wall, const StreamwiseDistributions& dns,
                          const Rows& stations, Comparison& out) {
  for (const std::vector<double>& station : stations) {
    const double x = station[0];
    out.figures.push_back({"edge_velocity", "x", x, interpolate(wall.x, wall.edge_velocity, x),
                           interpolate(dns.x, dns.edge_velocity, x)});
  }
}

void compare_spanwise_friction(const StoredStatistics& stored, const StreamwiseDistributions& dns,
                               const std::vector<double>& positions, Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const ReferenceFigures& limits = stored.run.reference;
  const double speed = stored.results.reference_velocity;
  const double factor = std::pow(dns.reference_velocity.value_or(speed) / speed, 2);
  for (const double x : positions) {
    out.figures.push_back({"cf_spanwise",
                           "x",
                           x,
                           interpolate(wall.x, wall.cf_spanwise, x),
                           factor * interpolate(dns.x, dns.spanwise_friction, x),
                           limits.cf_tolerance,
                           {},
                           limits.cf_scale});
  }
}

}  // namespace

void compare_pressure(const StoredStatistics& stored, const StreamwiseDistributions& dns,
                      const std::vector<double>& positions, double from, Comparison& out) {
  const Results& les = stored.results;
  const Results::Wall& wall = les.wall;
  const bool curved = stored.run.settings.wall.curved;
  std::vector<double> cp(wall.x.size());
  const double speed = dns.reference_velocity.value_or(les.reference_velocity);
  for (int s = 0; s < std::ssize(cp); ++s) {
    cp[s] = (curved ? wall.cp[s] * std::pow(les.reference_velocity, 2) : 2 * les.p(s, 0)) /
            (speed * speed);
  }
  const double datum =
      interpolate(dns.x, dns.pressure_coefficient, from) - interpolate(wall.x, cp, from);
  const auto tolerance =
      curved ? std::optional(stored.run.reference.pressure_tolerance) : std::nullopt;
  for (const double x : positions) {
    out.figures.push_back({"Cp",
                           "x",
                           x,
                           interpolate(wall.x, cp, x) + datum,
                           interpolate(dns.x, dns.pressure_coefficient, x),
                           tolerance,
                           {},
                           1});
  }
}

void compare_bubbles(const StoredStatistics& stored, const Bubble& les, const Bubble& dns,
                     Comparison& out) {
  if (dns.separation && dns.reattachment) {
    double length = *dns.reattachment - *dns.separation;
    if (length <= 0) length += stored.run.settings.grid.size[0];  // it straddles periodic ends
    const std::optional<double> tolerance = stored.run.reference.bubble_tolerance;
    out.figures.push_back(
        {"separation", "", {}, les.separation, *dns.separation, tolerance, {}, length});
    out.figures.push_back(
        {"reattachment", "", {}, les.reattachment, *dns.reattachment, tolerance, {}, length});
  } else if (les.separation) {
    out.notes.push_back(fmt::format("the run separates at x = {:.4g}, and the DNS has no bubble.",
                                    *les.separation));
  }
}

bool is_compared_at(const StoredStatistics& stored, double x, Comparison& out) {
  const Settings& settings = stored.run.settings;
  if (settings.periodic_x()) {
    if (x >= 0 && x <= settings.grid.size[0]) return true;
    out.notes.push_back(fmt::format("x = {:g} is left out: it is outside the box.", x));
    return false;
  }
  const Results::Wall& wall = stored.results.wall;
  const Range interior = interior_stations(wall);
  if (interior.count > 0 && x >= wall.x[interior.begin] && x <= wall.x[interior.end() - 1])
    return true;
  out.notes.push_back(
      fmt::format("x = {:g} is left out: it is not clear of the inlet and the outlet.", x));
  return false;
}

Figure friction_at(const StoredStatistics& stored, double x, double reference, bool is_local) {
  const Results& les = stored.results;
  const auto at = [&](const std::vector<double>& values) {
    return interpolate(les.wall.x, is_local ? on_edge_velocity(les, values) : values, x);
  };
  const ReferenceFigures& limits = stored.run.reference;
  return {is_local ? "cf_local" : "cf",
          "x",
          x,
          at(les.wall.cf),
          reference,
          limits.cf_tolerance,
          at(les.wall.cf_error),
          limits.cf_scale};
}

void compare_stations(const StoredStatistics& stored, const Rows& stations, bool friction_is_local,
                      Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const ReferenceFigures& limits = stored.run.reference;
  std::vector<Figure> friction, shape, thickness;
  for (const std::vector<double>& station : stations) {
    const double x = station[0];
    if (!is_compared_at(stored, x, out)) continue;
    const auto at = [&](const std::vector<double>& values) {
      return interpolate(wall.x, values, x);
    };
    friction.push_back(friction_at(stored, x, station[1], friction_is_local));
    shape.push_back(
        {"shape_factor", "x", x, at(wall.shape_factor), station[2], limits.shape_factor_tolerance});
    thickness.push_back({"momentum_thickness", "x", x, at(wall.momentum_thickness), station[3],
                         limits.shape_factor_tolerance});
  }
  for (const auto& group : {friction, shape, thickness}) {
    std::ranges::copy_if(group, std::back_inserter(out.figures),
                         [](const Figure& figure) { return !std::isnan(figure.reference); });
  }
}

std::optional<double> place_of_re_theta(const StoredStatistics& stored, double wanted,
                                        Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const Range interior = interior_stations(wall);
  const std::vector<double> re_theta =
      momentum_reynolds_numbers(wall, stored.run.settings.flow.viscosity);
  for (int s = interior.begin + 1; s < interior.end(); ++s) {
    if (re_theta[s - 1] <= wanted && wanted < re_theta[s])
      return std::lerp(wall.x[s - 1], wall.x[s],
                       (wanted - re_theta[s - 1]) / (re_theta[s] - re_theta[s - 1]));
  }
  out.notes.push_back(fmt::format(
      "Re_θ = {:.0f} is left out: the run does not have it clear of the inlet and the outlet.",
      wanted));
  return std::nullopt;
}

void compare_flat_plate(const StoredStatistics& stored, const Rows& plates, Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const ReferenceFigures& limits = stored.run.reference;
  for (const std::vector<double>& plate : plates) {
    const std::optional<double> x = place_of_re_theta(stored, plate[0], out);
    if (!x) continue;
    const auto at = [&](const std::vector<double>& values) {
      return interpolate(wall.x, values, *x);
    };
    const double local = std::pow(stored.results.reference_velocity / at(wall.edge_velocity), 2);
    out.figures.push_back({"cf", "Re_theta", plate[0], local * at(wall.cf), plate[1],
                           limits.cf_tolerance, local * at(wall.cf_error)});
    out.figures.push_back({"shape_factor", "Re_theta", plate[0], at(wall.shape_factor), plate[2],
                           limits.shape_factor_tolerance});
  }
}

void compare_distributions(const StoredStatistics& stored, const StreamwiseDistributions& dns,
                           Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const Settings& settings = stored.run.settings;
  const Range interior = valid_range(settings, wall);
  const double nu = stored.run.settings.flow.viscosity;
  const double from = interior.count > 0 ? std::max(wall.x[interior.begin], dns.x.front()) : 0;
  const double to = interior.count > 0 ? std::min(wall.x[interior.end() - 1], dns.x.back()) : 0;
  if (std::abs(nu / dns.viscosity.value_or(nu) - 1) > 0.02 || from >= to) {
    throw InputError(fmt::format(
        "{} has {}x from {:.4g} to {:.4g}; the run has viscosity {:.4g}, and {:.4g} to "
        "{:.4g} with its inlet and outlet zones. Give the file of this flow. If the run has other "
        "units, give --length-scale and --velocity-scale.",
        out.source, dns.viscosity ? fmt::format("viscosity {:.4g} and ", *dns.viscosity) : "",
        dns.x.front(), dns.x.back(), nu, wall.x.front(), wall.x.back()));
  }

  // A few measured stations are not interpolated. Else those that the case names are the ones that
  // it is meant to get right.
  std::vector<double> positions;
  if (dns.x.size() <= kDistributionPoints) {
    positions = dns.x;
  } else {
    const ReferenceFigures& quoted = stored.run.reference;
    for (const std::vector<double>& station : quoted.wall.empty() ? quoted.stations : quoted.wall)
      positions.push_back(station[0]);
  }
  std::erase_if(positions, [&](double x) { return x < from || x > to; });
  if (positions.empty()) {
    for (int n = 0; n <= kDistributionPoints; ++n)
      positions.push_back(std::lerp(from, to, 1.0 * n / kDistributionPoints));
  }
  const double speed = stored.results.reference_velocity;
  const double factor =
      dns.friction_is_local ? 1 : std::pow(dns.reference_velocity.value_or(speed) / speed, 2);
  Rows stations;
  for (const double x : positions) {
    const auto at = [&](const std::vector<double>& values) {
      return values.empty() ? NAN : interpolate(dns.x, values, x);
    };
    stations.push_back(
        {x, factor * at(dns.skin_friction), at(dns.shape_factor), at(dns.momentum_thickness)});
  }
  compare_stations(stored, stations, dns.friction_is_local, out);
  if (!dns.spanwise_friction.empty() && !wall.cf_spanwise.empty())
    compare_spanwise_friction(stored, dns, positions, out);
  if (dns.shape_factor.empty() && !dns.displacement_thickness.empty()) {
    for (const double x : positions) {
      out.figures.push_back({"displacement_thickness", "x", x,
                             interpolate(wall.x, wall.displacement_thickness, x),
                             interpolate(dns.x, dns.displacement_thickness, x)});
    }
  }
  if (!dns.pressure_coefficient.empty()) compare_pressure(stored, dns, positions, from, out);
  if (!dns.edge_velocity.empty() && !settings.wall.curved)
    report_edge_velocity(wall, dns, stations, out);
  const auto bubble = [&](const std::vector<double>& x, const std::vector<double>& cf) {
    return settings.periodic_x() ? find_periodic_bubble(x, cf, settings.grid.size[0])
                                 : find_bubble(x, cf, from, to);
  };
  if (!dns.skin_friction.empty())
    compare_bubbles(stored, bubble(wall.x, wall.cf), bubble(dns.x, dns.skin_friction), out);
}

}  // namespace wmles
