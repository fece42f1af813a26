#pragma once

#include <optional>

#include "app/run/progress.hpp"
#include "app/run/run_warnings.hpp"
#include "app/run/stability_watch.hpp"
#include "app/run/stop_request.hpp"
#include "io/run/run_folder.hpp"

namespace wmles {

inline bool at_limit(const Settings::Time& limits, const Clock& clock) {
  return clock.time >= limits.end || clock.step >= limits.max_steps;
}

/// At its limit, or stationary and as certain as statistics.tolerance asks. All ranks call it
/// together.
bool has_ended(const Settings& settings, Simulation& simulation);

/// Advances a simulation, and writes its output on the way. All ranks call each function together.
class TimeLoop {
 public:
  /// Without a folder it writes no files.
  TimeLoop(const Settings& settings, RunState& state, RunFolder* folder, RunWarnings& warnings,
           const Console& console, const Communicator& world);

  /// Goes on until the run ends, reaches `pause`, or is stopped. Returns false if it was stopped.
  /// Unless it only pauses, it then writes all files; so it does before a WallFunctionError.
  bool advance(const std::optional<Settings::Time>& pause, StopRequest& stop);
  /// Writes all files for the present step, unless that is done.
  void finish();
  /// The state has been changed from outside.
  void note_change();

  bool ended() const { return ended_; }

 private:
  void step(double until);
  Readings record_history();
  void save_if_due();
  void inspect(Warnings& findings);
  Warning dated(const Warning& warning) const;
  void warn_once(const Warning& warning);
  RunSummary summary(const char* status) const;
  [[noreturn]] void give_up(const std::string& wall_failure);
  [[noreturn]] void report_divergence(const DivergenceError& error);

  const Settings& settings_;
  RunState& state_;
  Simulation& simulation_;
  const Clock& clock_;
  const Clock start_;
  RunFolder* folder_;
  RunWarnings& warnings_;
  const Console& console_;
  const Communicator& world_;
  Progress progress_;
  std::optional<StabilityWatch> stability_;
  Effort effort_;  ///< of its steps alone
  bool checkpoint_due_ = false;
  bool ended_ = false;
  bool written_ = false;
};

}  // namespace wmles
