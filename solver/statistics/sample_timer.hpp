#pragma once

#include <utility>

#include "solver/core/clock.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

/// Says when the fields are to be sampled, and for how long each sample stands.
struct SampleTimer {
  /// A step counts whole once its middle is past the start.
  static bool counts(const Settings::Statistics& settings, const Clock& clock) {
    return clock.time - clock.dt / 2 >= settings.start;
  }

  /// Call it after each step. Returns the time that a sample stands for, or 0 if none is due. The
  /// first is due at once.
  double tick(const Settings::Statistics& settings, const Clock& clock, bool has_samples) {
    if (!counts(settings, clock)) return 0;
    unsampled_time += clock.dt;
    if (has_samples && !clock.due_every(settings.every_steps)) return 0;
    return std::exchange(unsampled_time, 0);
  }

  double unsampled_time = 0;
};

}  // namespace wmles
