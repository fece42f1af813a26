#pragma once

#include <cstdint>

#include "solver/core/settings.hpp"

namespace wmles {

struct Clock {
  std::int64_t step = 0;
  double time = 0;
  double dt = 0;  ///< of the last step

  /// Moves to the end of the next step, which is fixed or else `stable`, and never passes the end.
  void tick(const Settings::Time& settings, double stable);

  /// Never, for 0 steps.
  bool due_every(std::int64_t steps) const { return steps > 0 && step % steps == 0; }
};

}  // namespace wmles
