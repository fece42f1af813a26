#pragma once

#include "io/run/file_series.hpp"
#include "io/run/run_file.hpp"
#include "io/run/step_table.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {

/// The snapshots, slices and probes that a case asks for. What is due follows from the clock alone,
/// so a restart needs no counters.
class ScheduledOutput {
 public:
  ScheduledOutput(const std::filesystem::path& folder, const Case& run, const Communicator& world);

  /// Only the first rank calls these two. The folder must be clear beyond the step.
  void resume(std::int64_t last_step);
  void flush_to_disk() const;

  /// All ranks call it after each step, with the time at which the step began.
  void record(Simulation& simulation, double time_before);
  /// All ranks call it at the end of a run. It copies the probes into an HDF5 file.
  void finish(const Clock& clock) const;

 private:
  void record_probes(Simulation& simulation);

  const Case& run_;
  const Communicator& world_;
  Grid grid_;
  std::vector<std::array<double, 3>> probe_places_;  ///< on the axes of the grid
  std::filesystem::path folder_;
  FileSeries snapshots_;
  FileSeries slices_;
  std::optional<StepTable> probes_;
  bool has_temperature_column_ = false;
};

}  // namespace wmles
