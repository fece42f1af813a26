#pragma once

#include <array>
#include <string>

#include "solver/core/phases.hpp"
#include "solver/core/settings.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

/// What a step has cost.
struct Cost {
  /// For each cell of the whole grid, as the mean over the ranks.
  std::array<double, kPhaseCount> nanoseconds{};
  /// For each cell, the least that must pass to and from main memory; 0 where it is not counted.
  std::array<double, kPhaseCount> bytes{};
  // Of the rank that has the most.
  double messages = 0;
  double message_bytes = 0;
  double reductions = 0;

  double seconds_per_time = 0;  ///< of the wall clock, for a unit of simulated time

  double total_nanoseconds() const;
};

/// From each rank's effort over some steps. All ranks call it together.
Cost share_out(const Effort& effort, std::int64_t steps, const Settings& settings,
               const Communicator& world);

/// A row for each phase. Given the machine's bandwidth in GB/s, it has a column for that too.
std::string cost_table(const Cost& cost, double bandwidth = 0);

}  // namespace wmles
