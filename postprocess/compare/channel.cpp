#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"

namespace wmles {

double folded(const Results& results, const Profiles& profile, double fraction, double parity) {
  std::vector<double> log_y, values;
  for (int j = 0; j < profile.heights(); ++j) {
    log_y.push_back(std::log(results.y[j]));
    values.push_back((profile(0, j) + parity * profile(0, profile.heights() - 1 - j)) / 2);
  }
  return interpolate(log_y, values, std::log(fraction * results.wall.thickness[0]));
}

void compare_channel(const StoredStatistics& stored, const ReferenceFigures& figures,
                     Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  if (figures.cf > 0) {
    out.figures.push_back(
        {"cf", "", {}, wall.cf[0], figures.cf, figures.cf_tolerance, wall.cf_error[0]});
  }
  if (figures.shape_factor > 0) {
    out.figures.push_back({"shape_factor",
                           "",
                           {},
                           wall.shape_factor[0],
                           figures.shape_factor,
                           figures.shape_factor_tolerance});
  }
  for (const std::vector<double>& point : figures.profile) {
    // Under the matching height the LES is not meant to be right.
    if (point[0] * wall.thickness[0] < 0.999 * wall.matching_height[0]) continue;
    const auto [of_lower, of_upper] = stored.run.settings.scales.orientation;
    const auto [lower, upper] = stored.results.sides.velocity;
    const double speed =
        of_lower * folded(stored.results, stored.results.u, point[0], of_lower * of_upper) -
        (of_lower * lower.x + of_upper * upper.x) / 2;
    const double u_plus = speed / wall.friction_velocity[0];
    out.figures.push_back({"U+", "y/delta", point[0], u_plus, point[1], figures.cf_tolerance});
  }
}

// The modelled part of the normal stresses is an estimate, so none is judged.
void compare_stresses(const StoredStatistics& stored, const FluctuationProfile& dns,
                      Comparison& out, const std::vector<double>& heights) {
  const Results& les = stored.results;
  const double stress = std::pow(les.wall.friction_velocity[0], 2);
  const auto add = [&](const std::string& name, const Profiles& resolved, const Profiles& subgrid,
                       const std::vector<double>& values, double parity, double sign = 1) {
    if (values.empty()) return;
    for (const bool total : {false, true}) {
      if (total && subgrid.heights() == 0) continue;
      for (const double height : heights) {
        const double value = folded(les, resolved, height, parity) +
                             (total ? folded(les, subgrid, height, parity) : 0);
        out.figures.push_back({total ? name + " total" : name, "y/delta", height,
                               sign * value / stress,
                               interpolate(dns.y_plus, values, height * dns.re_tau)});
      }
    }
  };
  add("uu+", les.uu, les.uu_subgrid, dns.uu_plus, 1);
  add("vv+", les.vv, les.vv_subgrid, dns.vv_plus, 1);
  add("ww+", les.ww, les.ww_subgrid, dns.ww_plus, 1);
  const auto [of_lower, of_upper] = stored.run.settings.scales.orientation;
  add("uv+", les.uv, les.uv_subgrid, dns.uv_plus, -of_lower * of_upper, of_lower);
}

}  // namespace wmles
