#pragma once

#include <memory>

#include "app/run/start.hpp"
#include "app/run/time_loop.hpp"

namespace wmles {

struct RunOptions {
  std::string file;
  std::optional<std::string> text = {};  ///< of the case, if it is not to be read from that file
  std::vector<std::string> overrides = {};
  std::optional<std::filesystem::path> folder = {};  ///< without one, no files are written
  std::optional<std::string> restart = {};           ///< empty for the folder's own checkpoint
  std::optional<std::string> start_from = {};
  std::vector<std::string> petsc = {};
  bool overwrite = false;
  WallFunction wall_function = {};  ///< which the overrides must name
};

/// One run, from its case to its files: what `wmles run` and Python's Simulation share. All ranks
/// call each function together.
class Session {
 public:
  /// Reads the case, claims the folder, and makes or reads the first field. It changes no file
  /// before the first step. From now on signals only ask the run to stop.
  Session(RunOptions options, const Console& console, const Communicator& world);

  /// To the end of the case. Returns false if it was stopped. Either way all files are written.
  bool run();
  /// The same for so many steps, or up to a time, whichever comes first.
  bool advance(std::int64_t steps, double until);
  /// Writes all files for the present step, if the run has begun.
  void save();

  /// All that a checkpoint would hold of this rank.
  std::string save_state();
  /// Takes the state of the same case on the same ranks. The folder then goes back as for a
  /// restart.
  void restore_state(std::string_view state);

  /// Lets `change` alter the flow between steps.
  void intervene(const std::function<void(Simulation&)>& change);

  Simulation& simulation() { return *state_.value().simulation; }
  const Case& resolved_case() const { return run_; }
  bool ended() { return loop_ ? loop_->ended() : has_ended(run_.settings, simulation()); }

 private:
  void read_case();
  std::vector<std::string> continue_case();
  void open_folder();
  void report_reading(std::vector<std::string> notes) const;
  void require_wall_stress();
  /// Marks the flow as lost if `work` leaves it half way through a step.
  void guard(const std::function<void()>& work);
  bool proceed(const std::optional<Settings::Time>& pause);

  RunOptions options_;
  const Console console_;
  const Communicator& world_;
  Case run_;
  Start start_;
  std::optional<StopRequest> stop_;
  std::optional<RunFolder> folder_;
  std::optional<Restart> restart_;  ///< until the run begins
  RunWarnings warnings_;
  std::optional<RunState> state_;
  std::optional<TimeLoop> loop_;
  bool lost_ = false;
  bool wall_failed_ = false;
};

}  // namespace wmles
