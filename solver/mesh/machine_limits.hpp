#pragma once

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// The most that all ranks together can do in a nanosecond.
struct MachineLimits {
  double bytes = 0;       ///< to and from main memory, in a[i] += b[i]
  double operations = 0;  ///< multiplications and additions, in a = a b + c on registers
};

/// For numbers of `value_bytes`. All ranks call it together.
MachineLimits measure_machine_limits(const Communicator& world, int value_bytes);

}  // namespace wmles
