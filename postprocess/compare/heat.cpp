// The heat transfer of a run, beside reference data.
#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"

namespace wmles {

void compare_nusselt(const StoredStatistics& stored, double reference, Comparison& out) {
  const Results& les = stored.results;
  if (les.wall.stanton.empty() || reference == 0) return;
  const double factor = les.nusselt_per_stanton(stored.run.settings);
  out.figures.push_back({"nusselt",
                         "",
                         {},
                         factor * les.wall.stanton[0],
                         reference,
                         stored.run.reference.heat_tolerance,
                         factor * les.wall.stanton_error[0]});
}

void compare_channel_heat(const StoredStatistics& stored, const MeanProfile& dns, Comparison& out) {
  const Results& les = stored.results;
  if (les.wall.stanton.empty() || dns.t_plus.empty()) return;
  double heat = 0, flux = 0;
  constexpr int kPoints = 2000;
  for (int n = 0; n < kPoints; ++n) {
    const double y = (n + 0.5) / kPoints * dns.re_tau, u = interpolate(dns.y_plus, dns.u_plus, y);
    heat += u * interpolate(dns.y_plus, dns.t_plus, y), flux += u;
  }
  compare_nusselt(stored, 2 * dns.re_tau * stored.run.settings.heat.prandtl * flux / heat, out);
  const double scale = les.sides.heat_flux[0] / les.wall.friction_velocity[0];
  // The halves of a channel with two temperatures mirror each other about their mean.
  const double parity = les.sides.heat_flux[0] * les.sides.heat_flux[1] < 0 ? -1 : 1;
  const double on_walls = (les.sides.temperature[0] + parity * les.sides.temperature[1]) / 2;
  for (const double height : {0.1, 0.2, 0.4, 0.6, 0.8}) {
    out.figures.push_back({"T+", "y/delta", height,
                           (on_walls - folded(les, les.t, height, parity)) / scale,
                           interpolate(dns.y_plus, dns.t_plus, height * dns.re_tau)});
  }
  out.notes.emplace_back(
      "the file's temperature is taken to have the Prandtl number and the heating of the run.");
}

void compare_plate_heat(const StoredStatistics& stored, const Rows& plates, Comparison& out) {
  const Results::Wall& wall = stored.results.wall;
  for (const std::vector<double>& plate : wall.stanton.empty() ? Rows() : plates) {
    const std::optional<double> x = place_of_re_theta(stored, plate[0], out);
    if (!x) continue;
    const double local =
        stored.results.reference_velocity / interpolate(wall.x, wall.edge_velocity, *x);
    out.figures.push_back(
        {"stanton", "Re_theta", plate[0], local * interpolate(wall.x, wall.stanton, *x), plate[1],
         stored.run.reference.heat_tolerance, local * interpolate(wall.x, wall.stanton_error, *x)});
  }
}

}  // namespace wmles
