#include "solver/mesh/bandwidth.hpp"

#include <algorithm>
#include <chrono>

#include "numerics/vectorised.hpp"
#include "solver/mesh/row_loop.hpp"

namespace wmles {

double measure_bandwidth(const Communicator& world) {
  // 256 MB an array on each machine, and more where it has many ranks, outgrows any cache.
  constexpr std::ptrdiff_t kMegabyte = 1 << 17, kAhead = 256;
  const std::ptrdiff_t count = kMegabyte * std::max(256 / world.count_on_this_machine(), 16);
  const double bytes = world.sum(3.0 * sizeof(double) * count);
  AlignedVector<double> sums(count + kAhead), terms(count + kAhead, 1.0);
  double best = 0;
  for (int round = 0; round < 5; ++round) {
    world.any(true);  // so that all ranks start together
    const auto start = std::chrono::steady_clock::now();
    vectorised([count, a = sums.data(), b = terms.data()] {
      for_each_cell(count, Ahead<double, 2>{a + kAhead, b + kAhead},
                    [=](std::ptrdiff_t i) { a[i] += b[i]; });
    });
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best = std::max(best, bytes / world.maximum(time.count()));
  }
  return best;
}

}  // namespace wmles
