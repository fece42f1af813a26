#include "solver/monitor/mean_watch.hpp"

#include <fmt/format.h>

#include "solver/monitor/flow_watch.hpp"

namespace wmles {
namespace {

/// The wall stress is wrong by as much.
constexpr double kGreatestImbalance = 0.015;
/// In δ/U: the time in which the noise of a channel's first field becomes turbulence.
constexpr double kEddyFormation = 20;

std::string unsettled_forces(const Settings& settings, const Results& results) {
  const double imbalance = force_imbalance(settings, results);
  if (std::abs(imbalance) <= kGreatestImbalance) return "";
  if (!settings.is_plain()) {
    return fmt::format(
        "{:.3g}% of the mean forces is unbalanced, so the flow rate was still changing",
        100 * imbalance);
  }
  return fmt::format(
      "the mean wall stress is {:.3g}% {} what the pressure gradient needs, so the flow rate was "
      "still {}",
      100 * std::abs(imbalance), imbalance > 0 ? "under" : "over",
      imbalance > 0 ? "rising" : "falling");
}

std::string unsettled_series(const char* name, const Trend& trend, double start) {
  if (trend.transient_time > 0) {
    return fmt::format("{} was still settling until at least t = {:.4g}", name,
                       start + trend.transient_time);
  }
  if (trend.drift == 0) return "";
  return fmt::format("{} drifted by {:+.2g}% from its start to its end", name, 100 * trend.drift);
}

// A short window cannot show its own trend.
std::string early_start(const Settings& settings, double start, double length) {
  const double settled = settings.periodic_x() ? kEddyFormation * settings.scales.time()
                                               : settings.grid.size[0] / settings.scales.velocity;
  if (!settings.turbulent() || settled - start < 0.1 * length) return "";
  return fmt::format("the first field lingers until t = {:.4g}", settled);
}

/// Such a flow is unsteady by design.
bool changes_between(const Settings& settings, double start, double end) {
  constexpr int kSamples = 97;
  const PerWall walls = settings.wall_velocities(end);
  for (int n = 1; n < kSamples; ++n) {
    const double time = std::lerp(start, end, 1.0 * n / kSamples);
    const PerWall then = settings.wall_velocities(time);
    const Planar push = settings.push(time) - settings.push(end);
    if (push.norm() + (then[0] - walls[0]).norm() + (then[1] - walls[1]).norm() > 0) return true;
  }
  return false;
}

/// The lowest mean velocity, over the reference velocity.
double strongest_backflow(const Results& results) {
  return results.least_u / std::abs(results.reference_velocity);
}

std::string impossible_mean(const Settings& settings, const Results& results) {
  // A separation bubble stays well short of its limit.
  const double backflow = strongest_backflow(results),
               limit = settings.homogeneous_x() ? -0.02 : -0.5;
  const bool forward = settings.is_plain() || !settings.is_channel();
  if (forward && backflow < limit)
    return fmt::format("the mean velocity falls to {:.3g} times that of the stream", backflow);
  if (forward && settings.homogeneous_x() && results.wall.cf[0] < 0)
    return fmt::format("c_f = {:.3g}, so the walls drive the flow", results.wall.cf[0]);
  if (settings.needs_turbulence() && is_quiet(settings, results.greatest_vv))
    return "it has no turbulence, though the wall model gives the stress of a turbulent flow";
  return "";
}

}  // namespace

double force_imbalance(const Settings& settings, const Results& results) {
  if (!settings.is_channel() || settings.is_unsteady()) return 0;
  if (settings.wall.curved)
    return settings.push(0).x == 0 ? 0 : 1 - results.drive / settings.push(0).x;
  const auto& [lower, upper] = results.sides.stress;
  const Planar driving = settings.height() * settings.push(0);
  Planar left = driving - lower - upper;
  if (settings.flow.bulk_velocity) left.x = 0;
  if (!settings.has_spanwise_flow()) left.z = 0;
  if (settings.is_plain()) return driving.x == 0 ? 0 : left.x / driving.x;
  const double scale = std::max(driving.norm(), lower.norm() + upper.norm());
  return scale > 0 ? left.norm() / scale : 0;
}

std::optional<Warning> find_transient(const Settings& settings, const Results& results,
                                      double time) {
  const double start = time - results.averaging_time;
  if (results.averaging_time == 0 || !settings.driven() || changes_between(settings, start, time))
    return std::nullopt;
  for (const std::string& sign :
       {unsettled_forces(settings, results), unsettled_series("c_f", results.cf_trend, start),
        unsettled_series("the Stanton number", results.stanton_trend, start),
        unsettled_series("θ", results.momentum_thickness_trend, start),
        early_start(settings, start, results.averaging_time)}) {
    if (sign.empty()) continue;
    return Warning{"transient",
                   fmt::format("the averaging window holds a start-up transient: {}. Raise "
                               "statistics.start past it, and run on with --restart.",
                               sign)};
  }
  return std::nullopt;
}

std::optional<Warning> find_unphysical(const Settings& settings, const Results& results) {
  const std::string sign = settings.driven() ? impossible_mean(settings, results) : "";
  if (sign.empty()) return std::nullopt;
  return Warning{
      "unphysical",
      fmt::format("the flow cannot be the one that the case describes: {}. Start from a turbulent "
                  "field, on a grid that `wmles check` does not warn of.",
                  sign)};
}

}  // namespace wmles
