// Profiles of a boundary layer, each beside the run at the x where it was measured.
#include <fmt/format.h>

#include <algorithm>

#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"

namespace wmles {
namespace {

/// The run's mean velocity at a point, interpolated in x and in ln y.
double mean_velocity_at(const Results& les, double x, double y) {
  std::vector<double> log_y, along_x(les.wall.x.size()), column;
  for (int j = 0; j < std::ssize(les.y); ++j) {
    for (int s = 0; s < std::ssize(along_x); ++s) along_x[s] = les.u(s, j);
    log_y.push_back(std::log(les.y[j]));
    column.push_back(interpolate(les.wall.x, along_x, x));
  }
  return interpolate(log_y, column, std::log(y));
}

/// At the measured points nearest to a few fractions of the run's thickness. Under the matching
/// height the LES is not meant to be right.
void compare_velocities(const StoredStatistics& stored, const Traverse& traverse, Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  const auto at = [&](const std::vector<double>& values) {
    return interpolate(wall.x, values, traverse.x);
  };
  const std::string name =
      fmt::format("{} at x = {:g}", traverse.edge_velocity ? "U/Ue" : "U", traverse.x);
  const double lowest = std::max(at(wall.matching_height), stored.results.y.front());
  double below = 0;
  for (const double fraction : {0.1, 0.2, 0.4, 0.6, 0.8}) {
    const auto point = std::ranges::min_element(traverse.y, {}, [&](double y) {
      return y < lowest ? HUGE_VAL : std::abs(y - fraction * at(wall.thickness));
    });
    if (*point < lowest || *point <= below || *point > stored.results.y.back()) continue;
    below = *point;
    const double u = mean_velocity_at(stored.results, traverse.x, *point);
    // Errors are fractions of U_e, since U may vanish near separation.
    const double u_e = at(wall.edge_velocity), unit = traverse.edge_velocity ? u_e : 1;
    out.figures.push_back(
        {.quantity = name,
         .place = "y",
         .position = *point,
         .les = u / unit,
         .reference = traverse.u[point - traverse.y.begin()] / traverse.edge_velocity.value_or(1),
         .tolerance = stored.run.reference.cf_tolerance,
         .scale = u_e / unit});
  }
}

}  // namespace

void compare_traverses(const StoredStatistics& stored, const Traverses& measured, Comparison& out) {
  if (stored.run.settings.wall.curved) return compare_upright_profiles(stored, measured, out);
  const Results::Wall& wall = stored.results.wall;
  Rows stations;
  for (const Traverse& traverse : measured.stations) {
    if (!is_compared_at(stored, traverse.x, out)) continue;
    compare_velocities(stored, traverse, out);
    const std::optional<double> u_e = traverse.edge_velocity;
    if (!u_e || std::ranges::max(traverse.u) < 0.99 * *u_e) continue;
    // The table's velocities may be in any unit, so the viscosity is brought to theirs.
    const double viscosity = stored.run.settings.flow.viscosity * *u_e /
                             interpolate(wall.x, wall.edge_velocity, traverse.x);
    const LayerIntegrals layer = integrate_layer(traverse.y, traverse.u, *u_e, viscosity);
    stations.push_back({traverse.x, NAN, layer.shape_factor, layer.momentum_thickness});
  }
  compare_stations(stored, stations, true, out);
}

void compare_profile_at(const StoredStatistics& stored, const MeanProfile& measured, double x,
                        Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  if (!is_compared_at(stored, x, out)) return;
  const std::vector<double> figures = plate_figures(measured);
  compare_stations(stored, {{x, figures[1], figures[2], NAN}}, true, out);
  const std::vector<double> re_theta =
      momentum_reynolds_numbers(wall, stored.run.settings.flow.viscosity);
  out.figures.push_back({"re_theta", "x", x, interpolate(wall.x, re_theta, x), figures[0],
                         stored.run.reference.shape_factor_tolerance});
}

}  // namespace wmles
