#include "solver/core/phases.hpp"

#include <chrono>
#include <utility>

namespace wmles {
namespace {

struct Ledger {
  Effort effort;
  Phase phase = Phase::kOther;
  std::chrono::steady_clock::time_point since = std::chrono::steady_clock::now();

  /// Returns the phase that ends.
  Phase enter(Phase next) {
    const auto now = std::chrono::steady_clock::now();
    effort.seconds[static_cast<int>(phase)] += std::chrono::duration<double>(now - since).count();
    since = now;
    return std::exchange(phase, next);
  }
};

Ledger ledger;

}  // namespace

const char* phase_name(int phase) {
  constexpr std::array<const char*, kPhaseCount> kNames = {
      "momentum",    "subgrid", "wall model",    "projection", "transforms",
      "tridiagonal", "heat",    "communication", "statistics", "other"};
  return kNames.at(phase);
}

Effort Effort::so_far() {
  ledger.enter(ledger.phase);
  return ledger.effort;
}

Effort Effort::plus(int times, const Effort& other) const {
  Effort sum{seconds, messages + times * other.messages, bytes + times * other.bytes,
             reductions + times * other.reductions, reduced_bytes + times * other.reduced_bytes};
  for (int phase = 0; phase < kPhaseCount; ++phase)
    sum.seconds[phase] += times * other.seconds[phase];
  return sum;
}

void count_message(std::int64_t bytes) {
  ++ledger.effort.messages;
  ledger.effort.bytes += bytes;
}

void count_reduction(std::int64_t bytes) {
  ++ledger.effort.reductions;
  ledger.effort.reduced_bytes += bytes;
}

During::During(Phase phase) : outer_(ledger.enter(phase)) {}

During::~During() { ledger.enter(outer_); }

}  // namespace wmles
