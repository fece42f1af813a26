#include "solver/monitor/flow_watch.hpp"

#include <fmt/format.h>

#include <cmath>

#include "solver/flows/boundaries/zones.hpp"

namespace wmles {
namespace {

/// The r.m.s. of v in a turbulent layer peaks near u_tau. This fraction of it is no turbulence.
constexpr double kQuiet = 0.2;
/// Above this nu (dU_e/dx) / U_e^2 a turbulent layer reverts, though old eddies linger in it.
constexpr double kRevertingAcceleration = 3e-6;
constexpr double kFullBox = 0.85;

double peak_vv(const Moments& moments, int station) {
  double peak = 0;
  for (int j = 0; j < moments[kV].heights(); ++j) {
    peak = std::max(peak, moments[kVV](station, j) - std::pow(moments[kV](station, j), 2));
  }
  return peak;
}

}  // namespace

bool is_quiet(const Settings& settings, double peak_vv) {
  return std::sqrt(peak_vv) < kQuiet * settings.scales.friction_velocity;
}

Warnings inspect_flow(const Settings& settings, const Grid& grid, double time,
                      const Stations& places, const Layers& stations, const Moments& moments) {
  const bool channel = settings.is_channel();
  const bool turbulent = settings.turbulent();
  // Until the first field has left, it says more of the pressure gradient than the case does.
  const bool settled = !channel && time > settings.grid.size[0] / settings.scales.velocity;
  Warnings warnings;
  const auto warn = [&](const char* code, const char* what, const char* remedy, auto is_faulty) {
    int own_first = places.total();
    for (const int s : places.own().each()) {
      if (s < own_first && is_faulty(s, stations[s].conditions)) own_first = s;
    }
    const int first = -static_cast<int>(places.maximum(-own_first));
    if (first == places.total()) return;
    const std::string place =
        settings.homogeneous_x() ? "" : fmt::format(" from x = {:.4g}", grid.on_wall(first).real());
    warnings.push_back({code, fmt::format("{}{}. {}", what, place, remedy)});
  };
  warn("relaminarising", "the flow is relaminarising",
       "The Reynolds number may be too low, the acceleration too strong, or the grid too coarse.",
       [&](int s, const WallConditions& layer) {
         const double acceleration =
             -layer.viscosity * layer.pressure_gradient / std::pow(stations[s].edge_velocity, 3);
         return turbulent && (is_quiet(settings, peak_vv(moments, s)) ||
                              (settled && acceleration > kRevertingAcceleration));
       });
  if (channel) return warnings;
  warn("outgrown_box", "the layer has outgrown the box", "Make grid.size taller.",
       [&](int s, const WallConditions& layer) {
         const double to_outlet = grid.x.face(grid.x.cells()) - grid.x.centre(s);
         return layer.thickness > kFullBox * grid.normal(s).length() &&
                to_outlet > std::min(kOutletZone * layer.thickness, grid.x.length() / 10);
       });
  warn("coarse_outer_layer", "the layer reaches above grid.layer_height, into the tall cells",
       "Raise that to 1.3 times the greatest δ.", [&](int s, const WallConditions& layer) {
         return settings.has_layered_grid() && layer.thickness > settings.grid.layer_height *
                                                                     grid.wall_scale(s) /
                                                                     grid.wall_scale(0);
       });
  warn("low_matching_height", "the matching height is below the first cell centre",
       "That centre is used instead; raise grid.y_stretch.",
       [&](int s, const WallConditions& layer) {
         return settings.wall.modelled() &&
                settings.wall.matching_height * layer.thickness < grid.normal(s).centre(0);
       });
  return warnings;
}

}  // namespace wmles
