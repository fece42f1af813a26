// The rules of heat, and of walls that are rough or let fluid through.
#include <cmath>
#include <numbers>

#include "io/case/rules.hpp"
#include "solver/flows/scales.hpp"
#include "solver/layer/column.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

/// Of the speed of the flow. A wall model describes a layer that is not blown off.
constexpr double kStrongestTranspiration = 0.3;

/// Calls judge(cell, value) for the faces of all walls at one time, once each is known to have one.
void walk(const std::string& key, const WallCurves& curves, double time, const Settings& s,
          const Given& given, auto judge) {
  const Grid grid(s);
  const Axis& x = grid.x;
  const double start = x.face(0), end = x.face(x.cells()), slack = 1e-9 * x.length();
  for (const WallCurve& curve : std::span(curves).first(curves[0] ? s.wall_count() : 0)) {
    if (curve.first > start + slack || curve.last < end - slack) {
      given.refuse(
          key,
          fmt::format("covers x = {:g} to {:g}, but the box runs from {:g} to {:g}. Add points.",
                      curve.first, curve.last, start, end));
    }
    const int rows = curve.varies_with_z ? grid.z.cells() : 1;
    const auto value = [&](double at, int k) {
      const double found = curve.at(at, grid.z.centre(k), time);
      if (std::abs(found) <= Interval::kHuge) return found;
      given.refuse(key,
                   fmt::format("is not finite at x = {:g}{}. Correct the formula.", at,
                               curve.varies_with_time ? fmt::format(" and t = {:g}", time) : ""));
    };
    for (int k = 0; k < rows; ++k) {
      if (!s.is_channel()) value(start, k);
      for (int i = 0; i < x.cells(); ++i)
        judge(i, value(grid.on_wall(i, &curve != curves.data()).real(), k), 1.0 / rows);
    }
  }
}

void judge_transpiration_at(double time, const Settings& s, const Given& given) {
  double net = 0, size = 0, strongest = 0;
  walk("wall.transpiration", s.wall.transpiration, time, s, given,
       [&](int /*cell*/, double v, double weight) {
         net += weight * v, size += weight * std::abs(v),
             strongest = std::max(strongest, std::abs(v));
       });
  if (s.wall.modelled() && strongest > kStrongestTranspiration * s.scales.velocity) {
    given.refuse("wall.transpiration",
                 fmt::format("reaches {:.3g} times the speed of the flow, and a wall model takes "
                             "up to {}. Give it as "
                             "a velocity in the units of the case.",
                             strongest / s.scales.velocity, kStrongestTranspiration));
  }
  const double faces = 2.0 * s.grid.cells[0];
  if (!s.is_channel() || std::abs(net / faces) <= s.greatest_net_transpiration(size / faces))
    return;
  given.refuse(
      "wall.transpiration",
      fmt::format(
          "has the mean {:.3g} over both walls{}, but a channel has no room for a net flux. Give "
          "whole waves, or opposite values as [lower, upper].",
          net / faces, time > 0 ? fmt::format(" at t = {:.4g}", time) : ""));
}

void judge_transpiration(const Settings& s, const Given& given) {
  const auto refuse = [&](const std::string& reason) {
    given.refuse("wall.transpiration", reason);
  };
  if (s.wall.model == kFreeSlip ||
      (s.wall.modelled() && !make_wall_model(s).value().inputs().surface))
    refuse(fmt::format("does not apply to wall.model = \"{}\". Use \"{}\", or remove it.",
                       s.wall.model, kDynamicWall));
  if (s.walls_move()) refuse("needs walls at rest. Remove it, or their velocities.");
  if (s.output.budget)
    given.refuse("output.budget", "has no term for wall.transpiration. Remove one of the two.");
  given.exclusive("wall.transpiration",
                  "heat.wall_flux");  // what is blown in would have no temperature
  // At times that no period divides.
  const auto& [lower, upper] = s.wall.transpiration;
  const int times = lower.varies_with_time || upper.varies_with_time ? 32 : 1;
  for (int n = 0; n < times; ++n)
    judge_transpiration_at(s.time.end * std::fmod(n * std::numbers::phi, 1.0), s, given);
}

void judge_roughness(const Settings& s, const Given& given) {
  const std::vector<double> growth =
      s.is_channel() ? std::vector<double>(s.grid.cells[0], 1) : estimate_growth(s);
  walk("wall.roughness", s.wall.roughness, 0, s, given,
       [&](int cell, double grain, double /*weight*/) {
         const double height = s.wall.matching_height * s.scales.thickness * growth[cell];
         if (grain <= height) return;
         given.refuse("wall.roughness",
                      fmt::format("reaches the matching height, {:.4g}, which must lie above the "
                                  "roughness. Raise wall.matching_height.",
                                  height));
       });
}

// A step adds about a thousandth of a difference of temperature to a cell.
void judge_temperatures(const Settings& s, const Given& given) {
  constexpr double kLeastDifference = 0.01, kTemperaturePlus = 20;
  double least = s.is_channel() ? INFINITY : s.heat.freestream_temperature,
         most = s.is_channel() ? -least : least;
  double flux = std::abs(s.heat.source) * s.scales.thickness;
  walk("heat.wall_flux", s.heat.wall_flux, 0, s, given,
       [&](int /*cell*/, double value, double /*weight*/) {
         flux = std::max(flux, std::abs(value));
       });
  walk("heat.wall_temperature", s.heat.wall_temperature, 0, s, given,
       [&](int /*cell*/, double value, double /*weight*/) {
         least = std::min(least, value), most = std::max(most, value);
       });
  if (s.solver.precision != Precision::kSingle || most < least) return;
  const double difference =
      most - least + (flux > 0 ? kTemperaturePlus * flux / s.scales.friction_velocity : 0);
  if (difference == 0 || difference >= kLeastDifference * std::abs(most)) return;
  given.refuse(
      "solver.precision",
      fmt::format("has too few digits for differences of about {:.2g} in a temperature of {:g}. "
                  "Count all temperatures from that one, or use \"double\".",
                  difference, most));
}

void judge_heat(const Settings& s, const Given& given) {
  if (!given.has("heat.wall_temperature") && !given.has("heat.wall_flux"))
    given.refuse("heat.wall_temperature", "is missing. Add it, or heat.wall_flux.");
  given.exclusive("heat.wall_temperature", "heat.wall_flux");
  if (s.flow.viscosity == 0) given.refuse("heat.prandtl", "needs a flow.viscosity above 0.");
  constexpr double kLeast = ThermalWallModel::kLeastPrandtl,
                   kGreatest = ThermalWallModel::kGreatestPrandtl;
  if (s.wall.modelled() && (s.heat.prandtl < kLeast || s.heat.prandtl > kGreatest)) {
    given.refuse("heat.prandtl",
                 fmt::format("is outside the range of the thermal wall model, {} to {}. Change it, "
                             "or resolve the wall with wall.model = \"no-slip\".",
                             kLeast, kGreatest));
  }
  judge_temperatures(s, given);
}

}  // namespace

void settle_roughness(Settings& s, const Given& given) {
  walk("wall.roughness", s.wall.roughness, 0, s, given,
       [&](int /*cell*/, double grain, double /*weight*/) {
         if (grain < 0)
           given.refuse("wall.roughness",
                        fmt::format("falls to {:g}. It must be 0 or more.", grain));
       });
  const auto& [lower, upper] = s.wall.roughness;
  const auto mean = [&](const WallCurve& curve) { return curve.mean_along_x(0, s.grid.size[0]); };
  s.wall.options.roughness =
      std::max(s.is_channel() ? (mean(lower) + mean(upper)) / 2 : lower(s.grid.x_start), 0.0);
}

void judge_surfaces(const Settings& s, const Given& given) {
  if (s.wall.permeable()) judge_transpiration(s, given);
  if (s.wall.rough()) judge_roughness(s, given);
  if (s.has_heat()) return judge_heat(s, given);
  for (const char* name :
       {"wall_temperature", "wall_flux", "freestream_temperature", "source", "subgrid_prandtl"}) {
    if (given.has(std::string("heat.") + name))
      given.refuse("heat.prandtl", "is missing. Add it, as 0.71 for air.");
  }
}

}  // namespace wmles
