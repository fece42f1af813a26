#include "app/run/time_loop.hpp"

#include <algorithm>
#include <numeric>

#include "app/bench/cost.hpp"
#include "app/run/outcome.hpp"
#include "solver/monitor/mean_watch.hpp"

namespace wmles {
namespace {

constexpr std::int64_t kStepsBetweenInspections = 200;
/// In δ/U. A shorter window holds too few large eddies for its interval to be trusted.
constexpr double kShortestWindow = 100;
/// So that a script that takes a few steps at a time does not fill its log.
constexpr double kQuietSeconds = 1;

}  // namespace

bool has_ended(const Settings& settings, Simulation& simulation) {
  const Clock& clock = simulation.clock();
  if (at_limit(settings.time, clock)) return true;
  if (settings.statistics.tolerance == 0 || !clock.due_every(kStepsBetweenInspections))
    return false;
  const Results results = simulation.results();
  const double tolerance = settings.statistics.tolerance;
  return results.averaging_time >= kShortestWindow * settings.scales.time() &&
         results.relative_error() <= tolerance &&
         std::abs(force_imbalance(settings, results)) <= tolerance &&
         !find_transient(settings, results, clock.time);
}

TimeLoop::TimeLoop(const Settings& settings, RunState& state, RunFolder* folder,
                   RunWarnings& warnings, const Console& console, const Communicator& world)
    : settings_(settings),
      state_(state),
      simulation_(*state.simulation),
      clock_(simulation_.clock()),
      start_(clock_),
      folder_(folder),
      warnings_(warnings),
      console_(console),
      world_(world),
      progress_(console) {
  for (const Warning& finding : state_.findings) warn_once(finding);
  if (clock_.step == 0) record_history();
  note_change();
  ended_ = has_ended(settings_, simulation_);
}

void TimeLoop::note_change() {
  stability_.emplace(settings_.numerics).note(simulation_);
  written_ = false;
}

bool TimeLoop::advance(const std::optional<Settings::Time>& pause, StopRequest& stop) {
  const Settings::Time limits = pause.value_or(settings_.time);
  progress_.aim(limits, clock_, pause ? kQuietSeconds : 0);
  const Effort before = Effort::so_far();
  std::string wall_failure;
  bool stopped = false;
  try {
    while (!ended_ && !(stopped = stop.pending()) && !at_limit(limits, clock_)) {
      step(limits.end);
      ended_ = has_ended(settings_, simulation_);
      if (wall_failure = simulation_.wall_failure(); !wall_failure.empty()) break;
      if (!ended_) save_if_due();
    }
  } catch (const DivergenceError& error) {
    report_divergence(error);
  }
  effort_ = effort_ + (Effort::so_far() - before);
  if (!ended_ && !stopped) progress_.end_line();
  if (!wall_failure.empty()) give_up(wall_failure);
  if (ended_ || stopped) finish();
  return !stopped;
}

void TimeLoop::step(double until) {
  const double time_before = clock_.time;
  written_ = false;
  simulation_.advance_at_most_to(until);
  stability_->note(simulation_);
  if (folder_ != nullptr) folder_->scheduled_output().record(simulation_, time_before);
  if (clock_.due_every(settings_.statistics.every_steps)) {
    const Readings readings = record_history();
    if (!at_limit(settings_.time, clock_)) progress_.show(clock_, readings);
  }
  if (clock_.due_every(kStepsBetweenInspections)) inspect(state_.findings);
}

Readings TimeLoop::record_history() {
  const Readings readings = simulation_.readings();
  state_.max_divergence = std::max(state_.max_divergence, readings.divergence);
  if (folder_ != nullptr) folder_->append_history(clock_, readings);
  return readings;
}

void TimeLoop::save_if_due() {
  checkpoint_due_ = checkpoint_due_ || clock_.due_every(settings_.checkpoint.every_steps);
  if (!checkpoint_due_ || !stability_->sound() || folder_ == nullptr) return;
  folder_->save(state_);
  checkpoint_due_ = false;
}

/// Adds to `findings` each fault of the flow that is new to them.
void TimeLoop::inspect(Warnings& findings) {
  for (const Warning& fault : simulation_.inspect()) {
    if (std::ranges::count(findings, fault.code, &Warning::code) > 0) continue;
    findings.push_back(dated(fault));
    warn_once(findings.back());
  }
  if (settings_.numerics.step > 0 && stability_->excess() > 1) {
    warn_once(dated(
        {"long_step",
         fmt::format(
             "the step is {:.3g} times the longest that is sure to be stable. Lower time.step.",
             stability_->excess())}));
  }
}

Warning TimeLoop::dated(const Warning& warning) const {
  return {warning.code, fmt::format("at t = {:.5g}, {}", clock_.time, warning.message)};
}

void TimeLoop::warn_once(const Warning& warning) {
  if (warnings_.has(warning.code)) return;
  progress_.end_line();
  warnings_.add(warning);
}

RunSummary TimeLoop::summary(const char* status) const {
  const double steps = std::max<double>(clock_.step - start_.step, 1);
  const double seconds = std::accumulate(effort_.seconds.begin(), effort_.seconds.end(), 0.0);
  return {.status = status,
          .clock = clock_,
          .ranks = world_.size(),
          .ns_per_cell_step = 1e9 * seconds / (settings_.cell_count() * steps),
          .max_divergence = state_.max_divergence,
          .warnings = warnings_.all()};
}

void TimeLoop::give_up(const std::string& wall_failure) {
  warn_once(dated({"wall_function_failed",
                   "the wall function failed, so the step ended with its last good stress. Mend "
                   "the function, and restart."}));
  finish();
  throw WallFunctionError(wall_failure);
}

void TimeLoop::report_divergence(const DivergenceError& error) {
  progress_.end_line();
  if (folder_ != nullptr) folder_->write_summary(summary("diverged"), nullptr);
  throw DivergenceError(
      fmt::format("{}, in step {} at t = {:.6g}. Lower {}, and restart from the last checkpoint "
                  "if there is one.",
                  error.what(), clock_.step, clock_.time,
                  settings_.numerics.step > 0 ? "time.step" : "time.cfl"));
}

void TimeLoop::finish() {
  if (written_ || folder_ == nullptr) return progress_.end_line();
  try {
    stability_->refuse_ruin();
  } catch (const DivergenceError& error) {
    report_divergence(error);
  }
  Warnings findings = state_.findings;  // a checkpoint may not depend on where a run was split
  inspect(findings);
  RunSummary whole = summary(ended_ ? "finished" : "stopped");
  const Readings last = simulation_.readings();
  whole.max_divergence = std::max(whole.max_divergence, last.divergence);
  progress_.show(clock_, last, true);
  progress_.end_line();
  const Results results = folder_->save(state_);
  folder_->scheduled_output().finish(clock_);
  const Warnings doubts = doubt_results(settings_, whole, results);
  whole.warnings.insert(whole.warnings.end(), doubts.begin(), doubts.end());
  folder_->write_summary(whole, &results);
  written_ = true;
  if (clock_.step > start_.step)
    console_.print(cost_table(share_out(effort_, clock_.step - start_.step, settings_, world_)));
  console_.print(describe_outcome(settings_, whole, results, folder_->path()));
  for (const Warning& doubt : doubts) warnings_.print(doubt);
}

}  // namespace wmles
