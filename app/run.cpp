#include <cstdlib>
#include <memory>

#include "app/case_arguments.hpp"
#include "app/run/time_loop.hpp"
#include "io/input_error.hpp"
#include "io/run/checkpoint.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"
#include "solver/errors.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

struct RunOptions {
  CaseArguments source;
  std::optional<std::string> output;
  std::optional<std::string> restart;
  std::vector<std::string> petsc;
  bool overwrite = false;

  fs::path folder() const {
    return output ? fs::path(*output) : "runs" / fs::path(source.file).stem();
  }
  fs::path checkpoint() const {
    return restart->empty() ? folder() / kCheckpointFile : fs::path(*restart);
  }
};

RunFolder::Use folder_use(const RunOptions& options) {
  if (options.folder().empty()) throw InputError("--output is empty. Give a folder.");
  if (options.restart) {
    if (!fs::is_regular_file(options.checkpoint())) {
      throw InputError(
          fmt::format("--restart: there is no file {}. Give a checkpoint, or leave out --restart "
                      "to start afresh.",
                      options.checkpoint().string()));
    }
    // Any other checkpoint may be far behind the run in the folder, which would then be lost.
    for (const char* name : {kCheckpointFile, kPreviousCheckpointFile}) {
      std::error_code missing;
      if (fs::equivalent(options.checkpoint(), options.folder() / name, missing))
        return RunFolder::kContinue;
    }
  }
  return options.overwrite ? RunFolder::kOverwrite : RunFolder::kNew;
}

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

std::vector<CaseChange> restore(const fs::path& file, const Case& run, Simulation& simulation,
                                const Communicator& world) {
  try {
    return restore_checkpoint(file, run, simulation, world);
  } catch (const UnreadableFile& error) {
    const fs::path previous = file.parent_path() / kPreviousCheckpointFile;
    if (file.filename() != kCheckpointFile || !fs::exists(previous)) throw;
    throw InputError(fmt::format("{} The checkpoint before it is kept: try --restart {}",
                                 error.what(), previous.string()));
  }
}

void announce_changes(const std::vector<CaseChange>& changes, const std::string& old_statistics) {
  for (const CaseChange& change : changes) {
    print_warning(fmt::format("{} has changed from {} to {}.", change.key, excerpt(change.before),
                              excerpt(change.after)));
  }
  print_warning("the statistics start afresh." +
                (old_statistics.empty() ? "" : " The old ones are in " + old_statistics + "."));
}

ExitStatus run_case(const RunOptions& options, const Communicator& world) {
  Case run;
  RunFolder::Use use = RunFolder::kNew;
  const double share_here = 1.0 * world.count_on_this_machine() / world.size();
  together(world, [&] {
    run = options.source.read();
    add_petsc_options(options.petsc, run.settings);
    enforce_pressure_solver(run.settings);
    enforce_layout(run.settings, world.size());
    enforce_memory(run.settings, share_here);
    use = folder_use(options);
  });
  StopRequest stop(run.settings, options.folder(), world);
  RunFolder folder(options.folder(), run, use, world);
  if (world.is_root()) {
    for (const std::string& warning : list_warnings(run.settings)) print_warning(warning);
  }

  const std::unique_ptr<Simulation> simulation = make_simulation(run.settings, world);
  std::vector<CaseChange> changes;
  if (options.restart) {
    changes = restore(options.checkpoint(), run, *simulation, world);
  } else {
    simulation->initialise();
  }
  const Clock& clock = simulation->clock();
  if (use == RunFolder::kContinue && has_ended(run.settings, clock) && changes.empty() &&
      folder.is_finished()) {
    if (world.is_root())
      fmt::print(
          "already finished at step {}, t = {:.6g}; raise time.end or time.max_steps to go on\n",
          clock.step, clock.time);
    return kSuccess;
  }
  if (has_ended(run.settings, clock) && !changes.empty()) {
    throw InputError(
        fmt::format("{} has changed, but the checkpoint is at the end of the run. Raise time.end "
                    "or time.max_steps.",
                    changes.front().key));
  }
  folder.begin(clock);
  if (!changes.empty()) {
    const std::string old_statistics = folder.set_statistics_aside(clock);
    if (world.is_root()) announce_changes(changes, old_statistics);
  }
  return run_time_loop(run.settings, *simulation, folder, stop, world);
}

ExitStatus run_on_all_ranks(const RunOptions& options) {
  const MpiSession session;
  const Communicator world = Communicator::world();
  const auto shared_error = [&](const std::exception& error, ExitStatus status) {
    if (world.is_root()) fmt::print(stderr, "error: {}\n", error.what());
    return status;
  };
  try {
    return run_case(options, world);
  } catch (const InputError& error) {
    return shared_error(error, kBadInput);
  } catch (const OptionError& error) {
    return shared_error(error, kBadInput);
  } catch (const DivergenceError& error) {
    return shared_error(error, kDiverged);
  } catch (const SharedFailure& error) {
    // HDF5 crashes inside MPI_Finalize once a file has failed to close, so that is skipped. The
    // ranks first wait for the message.
    shared_error(error, kFailure);
    std::fflush(nullptr);
    world.any(true);
    std::_Exit(kFailure);
  } catch (const std::exception& error) {  // the other ranks would wait for this one for ever
    fmt::print(stderr, "error: on rank {}: {}\n", world.rank(), error.what());
    if (world.size() > 1) world.abort(kFailure);
    return kFailure;
  }
}

}  // namespace

Action run_command(Arguments& arguments) {
  const auto options = std::make_shared<RunOptions>();
  options->source.declare(arguments);
  arguments.optional("--output", options->output,
                     "The folder for the results; runs/CASE by default");
  arguments.flag_or_value("--restart", options->restart,
                          "Continues from a checkpoint; by default the one in the output folder");
  arguments.optional("--petsc", options->petsc,
                     "Options for PETSc. They may also stand bare, as in -ksp_type cg");
  arguments.flag("--overwrite", options->overwrite, "Replaces a run that the output folder holds");
  return [options] { return run_on_all_ranks(*options); };
}

}  // namespace wmles
