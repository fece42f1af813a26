#include <cmath>
#include <memory>
#include <set>
#include <thread>

#include "app/flag_checks.hpp"
#include "app/study/findings.hpp"
#include "app/study/launch.hpp"
#include "app/study/runner.hpp"
#include "io/case/warnings.hpp"
#include "io/input_error.hpp"
#include "io/run/folder_checks.hpp"
#include "io/run/run_folder.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

constexpr const char* kStudyFile = "study.json";

/// Launchers bind their ranks to the first cores, so several at once would share them.
int jobs_for(const StudyOptions& options) {
  const bool alone = options.ranks == 1 && !options.launcher;
  const double cores = std::max(std::thread::hardware_concurrency(), 1U);
  return whole_number("--jobs", options.jobs.value_or(alone ? cores : 1), 1, 1e4);
}

void make_folder(const fs::path& folder) {
  if (folder.empty() || fs::is_regular_file(folder) || fs::exists(folder / kHistoryFile)) {
    throw InputError(fmt::format("--output `{}` is no folder, or holds a single run. Give another.",
                                 folder.string()));
  }
  require_room_in_path(folder);
  fs::create_directories(folder);
}

void warn_once_each(const StudyPlan& plan) {
  std::set<std::string> codes;
  for (const GridSeries& series : plan) {
    for (const PlannedRun& planned : series.runs) {
      for (const auto& [code, message] : list_warnings(planned.run)) {
        if (codes.insert(code).second)
          print_warning(fmt::format("in {}, {}", planned.name, message));
      }
    }
  }
}

ExitStatus study(const StudyOptions& options) {
  whole_number("--ranks", options.ranks, 1, 1e6);
  const int jobs = jobs_for(options);
  StudyPlan plan = plan_study(options);
  if (options.task) plan = {plan[whole_number("--task", *options.task, 0, plan.size() - 1.0)]};
  const Words launch = options.slurm ? Words{} : launch_words(options);
  const fs::path folder = options.folder();
  make_folder(folder);
  warn_once_each(plan);

  std::optional<FolderLock> lock;
  if (!options.task) {  // the tasks of an array share the folder, and each locks only its runs
    lock.emplace(folder);
    replace_file(folder / kStudyFile, StudyFindings(plan, folder).json());
  }
  if (options.slurm) {
    const fs::path script = folder / "study.sbatch";
    replace_file(script, slurm_script(options, plan.size()));
    fmt::print(stderr,
               "wrote {}. Submit it with sbatch. When it has run, this command prints the table.\n",
               script.string());
  } else {
    run_study(plan, folder, launch, jobs);
  }
  const StudyFindings findings(plan, folder);
  if (lock) replace_file(folder / kStudyFile, findings.json());
  fmt::print("{}", options.json ? findings.json() : findings.text());
  return findings.has("failed") ? kFailure : findings.has("diverged") ? kDiverged : kSuccess;
}

}  // namespace

Action study_command(Arguments& arguments) {
  const auto options = std::make_shared<StudyOptions>();
  options->source.declare(arguments);
  arguments.optional("--refine", options->refine,
                     "Multiplies the cell counts by each of these, as in 1,1.5,2");
  arguments.optional("--vary", options->vary,
                     "Gives a key each of its values, as section.key=a,b; may be repeated");
  arguments.optional("--ranks", options->ranks, "Ranks for each run; 1 by default");
  arguments.optional("--jobs", options->jobs,
                     "Runs at once; by default one for each core, or one in all with a launcher");
  arguments.optional("--output", options->output,
                     "The folder for the study; runs/CASE_study by default");
  arguments.optional("--launcher", options->launcher,
                     "Starts each run, with -n RANKS added; mpirun by default");
  arguments.flag("--slurm", options->slurm, "Writes a Slurm job array instead of running");
  arguments.optional("--task", options->task,
                     "Runs only this combination of settings, counted from 0");
  arguments.flag("--json", options->json, "Prints study.json");
  return [options] { return study(*options); };
}

}  // namespace wmles
