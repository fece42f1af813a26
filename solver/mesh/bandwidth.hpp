#pragma once

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// The GB/s that all ranks together move to and from main memory, in a[i] += b[i].
double measure_bandwidth(const Communicator& world);

}  // namespace wmles
