#include "app/bench/cost.hpp"

#include <fmt/format.h>

#include <numeric>

#include "solver/core/runge_kutta.hpp"

namespace wmles {
namespace {

/// The fields that a phase moves in one step, if planes stay in the cache and fields do not. A
/// field that is written counts twice, since the processor reads it first.
double fields_moved(Phase phase, const Settings& settings) {
  const bool frame = settings.has_moving_frame(), split = settings.splits_step();
  const double stages = split ? std::size(advection_shares(settings))
                              : std::size(runge_kutta(settings.time.scheme).stages);
  const double projections = frame ? 2 : split ? 1 : stages;
  const double lagged = split && !frame ? 1 : 0;  // the pressure, kept as a field
  switch (phase) {
    case Phase::kMomentum:
      // The stresses, with nu_t; the stages, whose first writes the start; the shift.
      if (split) return (2 * 3 + 1 + lagged) + stages * (2 * 3 + 3) + 3 + (frame ? 2 * 3 : 0);
      // Each stage: u, v, w and nu_t; the tendencies, which the last only reads.
      return stages * (2 * 3 + 1) + (2 * stages - 1) * 3;
    case Phase::kSubgrid:
      if (settings.subgrid.model == "none") return 0;
      return (settings.subgrid.model == kSelective || split ? 1 : stages) * (3 + 2);
    case Phase::kProjection:
      return projections * (3 + 2 * 3) + 2 * lagged;
    case Phase::kTridiagonal:  // the factors both ways; the spectrum written, then read
      return settings.uses_petsc() ? 0 : projections * (2 + 2 + 1);
    case Phase::kStatistics:  // the moments, and the divergence
      return (4.0 + 3) / settings.statistics.every_steps;
    case Phase::kOther:  // the length of the step
      return 4;
    default:
      return 0;
  }
}

std::string cost_row(const char* name, double nanoseconds, double bytes, const Cost& cost,
                     double bandwidth) {
  std::string row = fmt::format("  {:<15}{:>8.2f}{:>7.1f}%", name, nanoseconds,
                                100 * nanoseconds / cost.total_nanoseconds());
  if (bytes > 0 && nanoseconds > 0) {
    row += fmt::format("{:>8.1f}{:>7.1f}", bytes, bytes / nanoseconds);
    if (bandwidth > 0) row += fmt::format("{:>13.0f}%", 100 * bytes / nanoseconds / bandwidth);
  }
  return row + "\n";
}

}  // namespace

double Cost::total_nanoseconds() const {
  return std::accumulate(nanoseconds.begin(), nanoseconds.end(), 0.0);
}

Cost share_out(const Effort& effort, std::int64_t steps, const Settings& settings,
               const Communicator& world) {
  const double cell_steps = settings.cell_count() * steps;
  Cost cost;
  for (int phase = 0; phase < kPhaseCount; ++phase) {
    cost.nanoseconds[phase] = 1e9 * effort.seconds[phase] / cell_steps / world.size();
    cost.bytes[phase] = settings.value_bytes() * fields_moved(static_cast<Phase>(phase), settings);
  }
  world.sum(cost.nanoseconds);
  // A message is read on one side, and written on the other.
  cost.bytes[static_cast<int>(Phase::kCommunication)] =
      3 * world.sum(1.0 * effort.bytes) / cell_steps;
  cost.messages = world.maximum(1.0 * effort.messages / steps);
  cost.message_bytes = world.maximum(1.0 * effort.bytes / steps);
  cost.reductions = world.maximum(1.0 * effort.reductions / steps);
  return cost;
}

std::string cost_table(const Cost& cost, double bandwidth) {
  std::string table = fmt::format("  {:<15}{:>8}{:>8}{:>8}{:>7}{}\n", "a cell and step", "ns",
                                  "share", "bytes", "GB/s", bandwidth > 0 ? "  of bandwidth" : "");
  for (int phase = 0; phase < kPhaseCount; ++phase) {
    table +=
        cost_row(phase_name(phase), cost.nanoseconds[phase], cost.bytes[phase], cost, bandwidth);
  }
  return table + cost_row("total", cost.total_nanoseconds(),
                          std::accumulate(cost.bytes.begin(), cost.bytes.end(), 0.0), cost,
                          bandwidth);
}

}  // namespace wmles
