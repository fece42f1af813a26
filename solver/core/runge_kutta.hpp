#pragma once

#include <array>
#include <numbers>
#include <span>

#include "solver/core/settings.hpp"

namespace wmles {

/// One stage: u += dt (current * R(u) + previous * R(u of the stage before)).
struct Stage {
  double current;
  double previous;
  bool last;

  bool first() const { return previous == 0; }
  /// The share of the step that the stage covers.
  double share() const { return current + previous; }
};

inline constexpr Stage kEulerStep{1, 0, true};

struct RungeKutta {
  std::span<const Stage> stages;
  /// The largest stable product of the step and a frequency.
  double wave_limit;
  /// The same for a rate of decay, less a margin of 12%.
  double decay_limit;
};

/// Wray's scheme, of third order.
inline constexpr std::array<Stage, 3> kThreeStages = {
    {{8.0 / 15, 0, false}, {5.0 / 12, -17.0 / 60, false}, {3.0 / 4, -5.0 / 12, true}}};

/// Of second order. A step multiplies a mode by 1 + z + z^2/2 + 0.15 z^3 + 0.025 z^4, which takes
/// at most 1.7% of the energy of any stable wave; Wray's scheme takes up to 11%.
inline constexpr std::array<Stage, 4> kFourStages = {
    {{0.4, 0, false},
     {0.42244754209397706, -0.19391518083241438, false},
     {0.29589472666926464, -0.18567889902087745, false},
     {0.5, -0.2387481889099498, true}}};

// A split step gives the stresses one Euler step. Advection follows, in stages of the form
// u = start + share dt R(u).

/// The limit of an Euler step is 2.
inline constexpr double kEulerDecayLimit = 1.9;

/// Five stages of second order, for a moving frame.
struct FrameScheme {
  std::array<double, 5> shares;
  double wave_limit;
};

/// It takes at most 5% of the energy of a wave that turns by up to 2.9 in a step.
inline constexpr FrameScheme kWideFrame{{0.1773, 0.1883, 0.3338, 0.5, 1}, 3.79};
/// It takes at most 3% of the energy of any stable wave.
inline constexpr FrameScheme kGentleFrame{{0.1541, 0.1922, 0.3257, 0.5, 1}, 3.37};

/// An inlet holds the grid back, so the outer eddies pass it fast, and damping them raises c_f.
inline const FrameScheme& frame_scheme(const Settings& settings) {
  return settings.periodic_x() ? kWideFrame : kGentleFrame;
}

/// They do to a wave just what Wray's scheme does.
inline constexpr std::array kThreeShares = {1.0 / 3, 0.5, 1.0};

/// None, if the scheme does not split its step.
inline std::span<const double> advection_shares(const Settings& settings) {
  if (settings.has_moving_frame()) return frame_scheme(settings).shares;
  if (settings.splits_step()) return kThreeShares;
  return {};
}

/// A split step at rest has only the limits of this.
inline RungeKutta runge_kutta(TimeScheme scheme) {
  if (scheme == TimeScheme::kThreeStage) return {kThreeStages, std::numbers::sqrt3, 2.2};
  if (scheme == TimeScheme::kOneProjection) return {{}, std::numbers::sqrt3, kEulerDecayLimit};
  return {kFourStages, 2, 3.1};
}

}  // namespace wmles
