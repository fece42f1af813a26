#include "app/bench/cost.hpp"

#include <fmt/format.h>

#include "app/bench/counts.hpp"

namespace wmles {
namespace {

/// A count for each cell, its rate, and the share of the limit if that is known.
std::string rate_columns(double count, double nanoseconds, double limit) {
  if (count == 0 || nanoseconds == 0) return std::string(limit > 0 ? 25 : 15, ' ');
  const double rate = count / nanoseconds;
  return fmt::format("{:>8.1f}{:>7.1f}", count, rate) +
         (limit > 0 ? fmt::format("{:>9.0f}%", 100 * rate / limit) : "");
}

std::string cost_row(const char* name, const PhaseCost& phase, double total, MachineLimits limits) {
  std::string row = fmt::format("  {:<15}{:>8.2f}{:>7.1f}%", name, phase.nanoseconds,
                                100 * phase.nanoseconds / total) +
                    rate_columns(phase.bytes, phase.nanoseconds, limits.bytes);
  if (limits.operations > 0)
    row += rate_columns(phase.operations, phase.nanoseconds, limits.operations);
  return row.erase(row.find_last_not_of(' ') + 1) + "\n";
}

}  // namespace

PhaseCost Cost::total() const {
  PhaseCost sum;
  for (const PhaseCost& phase : phases) {
    sum.nanoseconds += phase.nanoseconds;
    sum.bytes += phase.bytes;
    sum.operations += phase.operations;
  }
  return sum;
}

Cost share_out(const Effort& effort, std::int64_t steps, const Settings& settings,
               const Communicator& world) {
  const double cell_steps = settings.cell_count() * steps;
  auto seconds = effort.seconds;
  world.sum(seconds);
  Cost cost;
  for (int n = 0; n < kPhaseCount; ++n) {
    const auto phase = static_cast<Phase>(n);
    cost.phases[n] = {.nanoseconds = 1e9 * seconds[n] / cell_steps / world.size(),
                      .bytes = settings.value_bytes() * values_moved(phase, settings),
                      .operations = operations_done(phase, settings)};
  }
  // A message is read on one side, and written on the other.
  cost.phases[static_cast<int>(Phase::kCommunication)].bytes =
      3 * world.sum(1.0 * effort.bytes) / cell_steps;
  cost.messages = world.maximum(1.0 * effort.messages / steps);
  cost.message_bytes = world.maximum(1.0 * effort.bytes / steps);
  cost.reductions = world.maximum(1.0 * effort.reductions / steps);
  return cost;
}

std::string cost_table(const Cost& cost, MachineLimits limits) {
  std::string table =
      fmt::format("  {:<15}{:>8}{:>8}{:>8}{:>7}{}\n", "a cell and step", "ns", "share", "bytes",
                  "GB/s", limits.bytes > 0 ? "  of limit    flop    G/s  of limit" : "");
  const PhaseCost total = cost.total();
  for (int n = 0; n < kPhaseCount; ++n) {
    if (static_cast<Phase>(n) != Phase::kHeat || cost.phases[n].nanoseconds > 0)
      table += cost_row(phase_name(n), cost.phases[n], total.nanoseconds, limits);
  }
  return table + cost_row("total", total, total.nanoseconds, limits);
}

}  // namespace wmles
