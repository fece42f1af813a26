#pragma once

#include <array>
#include <string>

#include "solver/core/phases.hpp"
#include "solver/core/settings.hpp"
#include "solver/mesh/machine_limits.hpp"

namespace wmles {

/// For each cell of the whole grid, in one step. The last two are 0 where they are not counted.
struct PhaseCost {
  double nanoseconds = 0;  ///< the mean over the ranks
  double bytes = 0;        ///< the least that must pass to and from main memory
  double operations = 0;
};

/// What a step has cost.
struct Cost {
  std::array<PhaseCost, kPhaseCount> phases{};
  // Of the rank that has the most.
  double messages = 0;
  double message_bytes = 0;
  double reductions = 0;

  double seconds_per_time = 0;  ///< of the wall clock, for a unit of simulated time

  PhaseCost total() const;
};

/// From each rank's effort over some steps. All ranks call it together.
Cost share_out(const Effort& effort, std::int64_t steps, const Settings& settings,
               const Communicator& world);

/// A row for each phase. Given the machine's limits, it sets each phase against them.
std::string cost_table(const Cost& cost, MachineLimits limits = {});

}  // namespace wmles
