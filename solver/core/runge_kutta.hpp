#pragma once

#include <array>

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

/// Wray's third-order, low-storage scheme.
inline constexpr std::array<Stage, 3> kRungeKutta3 = {
    {{8.0 / 15, 0, false}, {5.0 / 12, -17.0 / 60, false}, {3.0 / 4, -5.0 / 12, true}}};

inline constexpr Stage kEulerStep{1, 0, true};

}  // namespace wmles
