#include <memory>

#include "app/case_arguments.hpp"
#include "app/run/on_all_ranks.hpp"
#include "app/run/session.hpp"

namespace wmles {
namespace {

struct RunArguments : RunOptions {
  CaseArguments source;
  std::optional<std::string> output;
};

ExitStatus run_case(RunArguments given, const Communicator& world) {
  namespace fs = std::filesystem;
  given.file = given.source.file;
  given.overrides = given.source.overrides;
  given.folder = given.output ? fs::path(*given.output) : "runs" / fs::path(given.file).stem();
  Session(given, standard_console(), world).run();
  return kSuccess;
}

}  // namespace

Action run_command(Arguments& arguments) {
  const auto options = std::make_shared<RunArguments>();
  options->source.declare(arguments);
  arguments.optional("--output", options->output,
                     "The folder for the results; runs/CASE by default");
  arguments.flag_or_value("--restart", options->restart,
                          "Continues from a checkpoint; by default the one in the output folder");
  arguments.optional("--start-from", options->start_from,
                     "Takes the first field from a checkpoint, on any grid, and starts at time 0");
  arguments.optional("--petsc", options->petsc,
                     "Options for PETSc. They may also stand bare, as in -ksp_type cg");
  arguments.flag("--overwrite", options->overwrite, "Replaces a run that the output folder holds");
  return [options] {
    return on_all_ranks([&](const Communicator& world) { return run_case(*options, world); });
  };
}

}  // namespace wmles
