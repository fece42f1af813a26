#pragma once

#include <cstdint>

namespace wmles {

struct Clock {
  std::int64_t step = 0;
  double time = 0;
  double dt = 0;  ///< of the last step

  /// Never, for 0 steps.
  bool due_every(std::int64_t steps) const { return steps > 0 && step % steps == 0; }
};

}  // namespace wmles
