#include "solver/mesh/machine_limits.hpp"

#include <algorithm>
#include <chrono>

#include "solver/mesh/row_loop.hpp"

namespace wmles {
namespace {

/// The best of several rounds. `work()` returns how much this rank has done.
template <class Work>
double per_nanosecond(const Communicator& world, Work work) {
  double best = 0;
  for (int round = 0; round < 5; ++round) {
    world.any(true);  // so that all ranks start together
    const auto start = std::chrono::steady_clock::now();
    const double done = work();
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best = std::max(best, world.sum(done) / world.maximum(time.count()));
  }
  return best;
}

double measure_bandwidth(const Communicator& world) {
  // 256 MB an array on each machine, and more where it has many ranks, outgrows any cache.
  constexpr std::ptrdiff_t kMegabyte = 1 << 17, kAhead = 256;
  const std::ptrdiff_t count = kMegabyte * std::max(256 / world.count_on_this_machine(), 16);
  AlignedVector<double> sums(count + kAhead), terms(count + kAhead, 1.0);
  return per_nanosecond(world, [&] {
    vectorised([count, a = sums.data(), b = terms.data()] {
      for_each_cell(count, Ahead<double, 2>{a + kAhead, b + kAhead},
                    [=](std::ptrdiff_t i) { a[i] += b[i]; });
    });
    return 3.0 * sizeof(double) * count;
  });
}

/// Returns how many operations it has done, in double precision.
double multiply_and_add() {
  // Enough chains to hide the latency of each, and few enough for sixteen registers.
  constexpr int kChains = 12, kRepeats = 1 << 21;
  int lanes = 0;
  volatile double kept = 1;  // which the compiler may neither know nor drop
  with_lanes<double>([&]<class Index>(Index) {
    typename Index::Pack chains[kChains]{};
    for (auto& chain : chains) chain += kept;
    for (int repeat = 0; repeat < kRepeats; ++repeat) {
#pragma GCC unroll 12
      for (auto& chain : chains) chain = chain * 0.75 + 0.5;
    }
    for (const auto& chain : chains) {
      for (int lane = 0; lane < Index::kCount; ++lane) kept = chain[lane];
    }
    lanes = Index::kCount;
  });
  return 2.0 * lanes * kChains * kRepeats;
}

}  // namespace

MachineLimits measure_machine_limits(const Communicator& world, int value_bytes) {
  const double in_double = per_nanosecond(world, multiply_and_add);
  return {.bytes = measure_bandwidth(world),
          .operations = in_double * sizeof(double) / value_bytes};
}

}  // namespace wmles
