#include "app/run/session.hpp"

#include "app/run/admission.hpp"
#include "io/case/continuation.hpp"
#include "io/case/start_rules.hpp"
#include "io/case/warnings.hpp"
#include "io/input_error.hpp"
#include "io/run/folder_checks.hpp"
#include "io/run/state_in_memory.hpp"
#include "io/run/together.hpp"

namespace wmles {
namespace {

void add_petsc_options(const std::vector<std::string>& options, Settings& settings) {
  for (const std::string& option : options) {
    if (!settings.uses_petsc()) {
      throw InputError(
          fmt::format("{} is a PETSc option, but this case uses FFTW. Remove it, or add --set "
                      "solver.pressure=petsc.",
                      option));
    }
    settings.solver.petsc_options.append(" ").append(option);
  }
}

void require_same_kind_of_wall(const Case& run, const Case& earlier) {
  if (!earlier.settings.wall.has_function() || run.given.contains("wall.function")) return;
  throw InputError(fmt::format(
      "the checkpoint's wall model is the Python function {}. Restart it by wmles.Simulation, with "
      "that function as wall_model. To go on with a built-in model, set wall.function to \"\".",
      excerpt(earlier.settings.wall.function_name)));
}

}  // namespace

Session::Session(RunOptions options, const Console& console, const Communicator& world)
    : options_(std::move(options)),
      console_(world.is_root() ? console : silent_console()),
      world_(world),
      warnings_(console_) {
  read_case();
  together(world, [&] {
    if (options_.restart && options_.start_from)
      throw InputError("--restart continues a run, and --start-from begins one. Give one of them.");
    if (options_.restart && !options_.folder)
      throw InputError("--restart continues a run in its folder. Give --output, or --start-from.");
    if (!options_.folder) return;
    if (!options_.folder->empty()) require_room_in_path(*options_.folder);
    start_ = choose_start(*options_.folder, options_.restart, options_.overwrite);
  });
  if (start_.checkpoint.empty()) refuse_hopeless_start(run_.settings);
  std::optional<Restart> seed;
  if (options_.start_from) seed.emplace(*options_.start_from, run_, world);
  stop_.emplace(run_.settings, options_.folder, world);
  options_.folder ? open_folder() : report_reading({});
  for (const Warning& warning : list_warnings(run_)) warnings_.add(warning);
  if (!start_.warning.empty()) warnings_.add({"missing_checkpoint", start_.warning});

  RunState& state = state_.emplace(run_.settings, world);
  restart_ ? restart_->restore(state) : seed ? seed->seed(state) : simulation().initialise();
  if (restart_ && !restart_->changes().empty()) {
    if (has_ended(run_.settings, simulation())) {
      throw InputError(
          fmt::format("{} has changed, but the checkpoint is at the end of the run. Raise time.end "
                      "or time.max_steps.",
                      restart_->changes().front().key));
    }
    if (run_.settings.wall.has_function()) simulation().renew_wall_stress();
  }
  require_wall_stress();
}

void Session::read_case() {
  const auto read = [&](const Admission& admit) {
    std::optional<std::string>& text = options_.text;  // a pipe can be read only once
    if (!text) text = read_text(options_.file, kMaxCaseBytes);
    Case run = parse_case(*text, options_.file, options_.overrides, admit);
    add_petsc_options(options_.petsc, run.settings);
    run.settings.wall.function = options_.wall_function;
    return run;
  };
  run_ = admit_case(options_.file, read, world_);
}

void Session::open_folder() {
  const std::filesystem::path& path = folder_.emplace(*options_.folder, run_, world_).path();
  if (const auto restart = open_restart(start_, path, run_, world_)) restart_.emplace(*restart);
  const std::vector<std::string> notes = restart_ ? continue_case() : std::vector<std::string>();
  if (start_.use == FolderUse::kGoBack && is_of_another_run(start_, *restart_, path, world_))
    start_.use = FolderUse::kTakeOver;
  folder_->refuse_conflicts(start_.use);
  report_reading(notes);
}

/// Gives the case what it leaves to the run before, and says what that is.
std::vector<std::string> Session::continue_case() {
  Restart& restart = *restart_;
  require_same_kind_of_wall(run_, restart.earlier());
  std::vector<std::string> notes;
  const auto apply = [&](const std::vector<std::string>& keys) {
    if (keys.empty()) return false;
    notes.push_back(fmt::format("the restart sets {}.", comma_list(keys)));
    options_.overrides.insert(options_.overrides.end(), keys.begin(), keys.end());
    read_case();
    restart.find_changes();
    return true;
  };
  while (apply(inherited_models(run_, restart.earlier()))) continue;
  if (!chooses_window(run_, options_.file, restart, folder_->path()))
    apply(continued_window(run_, restart.earlier(), restart.time()));
  if (!restart.changes().empty()) refuse_hopeless_start(run_.settings);
  return notes;
}

void Session::report_reading(std::vector<std::string> notes) const {
  notes.insert(notes.end(), run_.reading.notes.begin(), run_.reading.notes.end());
  for (const std::string& note : (restart_ ? restart_->earlier() : run_).reading.notes) {
    if (std::ranges::count(notes, note) == 0) notes.push_back(note);
  }
  for (const std::string& note : notes) console_.write(Console::kErrors, "read " + note + "\n");
}

void Session::require_wall_stress() {
  const std::string failure = simulation().wall_failure();
  wall_failed_ = !failure.empty();
  if (wall_failed_) throw WallFunctionError(failure);
}

void Session::guard(const std::function<void()>& work) {
  if (lost_)
    throw InputError("the flow was lost in an error. Restore a saved state, or restart the run.");
  try {
    work();
  } catch (const WallFunctionError&) {
    wall_failed_ = true;
    throw;
  } catch (const RefusedCall&) {
    throw;
  } catch (...) {
    lost_ = true;
    throw;
  }
}

bool Session::run() { return proceed(std::nullopt); }

bool Session::advance(std::int64_t steps, double until) {
  const Settings::Time& end = run_.settings.time;
  const Clock& clock = simulation().clock();
  if (std::isfinite(until) && until > end.end)
    throw InputError(
        fmt::format("the case ends at t = {}, before {}. Raise time.end.", end.end, until));
  if (until < clock.time)
    throw InputError(
        fmt::format("the run is at t = {}, after {}. Give a later time.", clock.time, until));
  if (steps > 0 && until > clock.time && ended()) {
    throw InputError(
        fmt::format("the run has ended at step {}, t = {:.6g}. Raise time.end or time.max_steps.",
                    clock.step, clock.time));
  }
  return proceed({{.end = std::min(until, end.end),
                   .max_steps = clock.step + std::min(steps, end.max_steps - clock.step)}});
}

bool Session::proceed(const std::optional<Settings::Time>& pause) {
  if (wall_failed_) intervene(&Simulation::renew_wall_stress);
  const Clock& clock = simulation().clock();
  if (!loop_ && restart_ && start_.use == FolderUse::kContinue && ended() &&
      folder_->is_finished()) {
    console_.print(fmt::format(
        "already finished at step {}, t = {:.6g}; {} to go on\n", clock.step, clock.time,
        at_limit(run_.settings.time, clock) ? "raise time.end or time.max_steps"
                                            : "lower statistics.tolerance"));
    return true;
  }
  bool reached = true;
  guard([&] {
    if (!loop_ && folder_) {
      const std::vector<std::filesystem::path> inputs = {start_.checkpoint,
                                                         options_.start_from.value_or("")};
      for (const Warning& warning : folder_->begin(start_.use, inputs, clock))
        warnings_.add(warning);
      if (restart_) announce_changes(*restart_, *folder_, clock, warnings_);
      restart_.reset();
    }
    if (!loop_)
      loop_.emplace(run_.settings, *state_, folder_ ? &*folder_ : nullptr, warnings_, console_,
                    world_);
    reached = loop_->advance(pause, *stop_);
  });
  return reached;
}

void Session::save() {
  if (loop_ && !lost_) guard([&] { loop_->finish(); });
}

std::string Session::save_state() {
  std::string state;
  guard([&] { state = pack_state(*state_); });
  return state;
}

void Session::restore_state(std::string_view state) {
  if (loop_ || start_.use == FolderUse::kContinue) start_ = {FolderUse::kGoBack};
  loop_.reset();
  state_.emplace(run_.settings, world_);  // so that nothing is left of the flow before
  lost_ = false;
  guard([&] {
    unpack_state(state, *state_);
    require_wall_stress();
  });
}

void Session::intervene(const std::function<void(Simulation&)>& change) {
  guard([&] {
    change(simulation());
    if (loop_) loop_->note_change();
    require_wall_stress();
  });
}

}  // namespace wmles
