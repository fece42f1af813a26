#include "solver/step/forcing_step.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wmles {
namespace {

constexpr int kSamples = 256;  ///< in a step
/// A formula may leave its chord by this share of its recent range. A sine then gets 35 steps or
/// so in a period.
constexpr double kCurvature = 1.25e-3;
constexpr int kRecentSteps = 32;
/// The wall stress answers a bend long after it, so a step is at most this share of the time since.
constexpr double kShareOfWait = 0.2;
/// A change of velocity by this share of the flow's speed does not count.
constexpr double kNegligible = 1e-6;
/// The share of a step that crosses a jump.
constexpr double kShortest = 1e-4;
constexpr int kPlaces = 5;  ///< on a wall, at which its transpiration is watched

/// How many of the intervals between the samples a chord can span.
int straight_stretch(const std::array<double, kSamples + 1>& values, double tolerance) {
  const auto is_straight = [&](int count) {
    const double slope = (values[count] - values[0]) / count;
    for (int n = 1; n < count; ++n) {
      if (std::abs(values[0] + n * slope - values[n]) > tolerance) return false;
    }
    return true;
  };
  if (is_straight(kSamples)) return kSamples;
  int straight = 1;
  for (int more = kSamples / 2; more > 0; more /= 2)
    straight += is_straight(straight + more) * more;
  return straight;
}

double straight_step(const Schedule& formula, double time, double longest, double negligible) {
  double least = formula.at(time), most = least;
  const auto sample = [&](double at) {
    const double value = formula.at(std::max(at, 0.0));
    least = std::min(least, value), most = std::max(most, value);
    return value;
  };
  // Toward the past if `reach` is negative.
  const auto straight_for = [&](double reach, double curvature) {
    for (; std::abs(reach) > kShortest * longest; reach /= 16) {
      std::array<double, kSamples + 1> values;
      for (int n = 0; n <= kSamples; ++n) values[n] = sample(time + reach * n / kSamples);
      const int stretch = straight_stretch(values, curvature * (most - least) + negligible);
      if (stretch >= kSamples / 16) return reach * stretch / kSamples;  // or too few to tell
    }
    return reach;
  };
  for (int n = 1; n <= kRecentSteps; ++n) sample(time - n * longest);
  const double step = straight_for(longest, kCurvature);
  const double wait = -straight_for(-step / kShareOfWait, kCurvature / std::pow(kShareOfWait, 2));
  return std::min(step, kShareOfWait * wait);
}

}  // namespace

double step_for_forcing(const Settings& settings, double time, double longest) {
  const Settings::Flow& flow = settings.flow;
  const double speed = kNegligible * settings.scales.velocity;
  double step = longest;
  const auto resolve = [&](const Schedule& formula, double negligible) {
    if (formula.varies()) step = std::min(step, straight_step(formula, time, longest, negligible));
  };
  resolve(flow.pressure_gradient, speed / longest);
  resolve(flow.spanwise_pressure_gradient, speed / longest);
  for (const auto& wall : settings.wall.velocity) resolve(wall[0], speed), resolve(wall[1], speed);
  for (int side = 0; side < settings.wall_count(); ++side) {
    const WallCurve& curve = settings.wall.transpiration[side];
    for (int n = 0; n < kPlaces && curve.varies_with_time; ++n) {
      const double x = settings.grid.x_start + settings.grid.size[0] * (n + 0.5) / kPlaces;
      const double z = settings.grid.size[2] * std::fmod((n + 1) * std::numbers::phi, 1.0);
      resolve({.formula = curve.text, .compiled = [&](double t) { return curve.at(x, z, t); }},
              speed);
    }
  }

  const auto cells_moved = [&](Planar force) {
    const Settings::Grid& grid = settings.grid;
    return step * step *
           (std::abs(force.x) * grid.cells[0] / grid.size[0] +
            std::abs(force.z) * grid.cells[2] / grid.size[2]);
  };
  const double cells =
      std::max(cells_moved(settings.push(time)), cells_moved(settings.push(time + step)));
  return step / std::sqrt(std::max(2 * cells, 1.0));
}

}  // namespace wmles
