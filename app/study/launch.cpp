#include "app/study/launch.hpp"

#include <fmt/ranges.h>

#include <iomanip>
#include <sstream>

#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {

Words launch_words(const StudyOptions& options) {
  if (options.ranks == 1 && !options.launcher) return {this_program()};
  Words words;
  std::istringstream launcher(options.launcher.value_or("mpirun"));
  for (std::string word; launcher >> std::quoted(word);) words.push_back(word);
  if (words.empty() || !is_on_path(words.front())) {
    throw InputError(fmt::format(
        "the launcher `{}` was not found. Put it on the PATH, or name another with --launcher.",
        words.empty() ? "" : words.front()));
  }
  words.insert(words.end(), {"-n", fmt::format("{:.0f}", options.ranks), this_program()});
  return words;
}

std::string slurm_script(const StudyOptions& options, std::size_t series) {
  Words words = {this_program(),
                 "study",
                 std::filesystem::absolute(options.source.file),
                 "--output=" + std::filesystem::absolute(options.folder()).string(),
                 fmt::format("--ranks={:.0f}", options.ranks),
                 "--launcher=" + options.launcher.value_or("srun")};
  if (options.refine) words.push_back("--refine=" + *options.refine);
  for (const std::string& variation : options.vary) words.push_back("--vary=" + variation);
  for (const std::string& change : options.source.overrides) words.push_back("--set=" + change);
  for (std::string& word : words) word = "'" + replace_all(word, "'", R"('\'')") + "'";
  return fmt::format(
      "#!/bin/sh\n"
      "#SBATCH --job-name=wmles-study\n"
      "#SBATCH --array=0-{}\n"
      "#SBATCH --ntasks={:.0f}\n"
      "#SBATCH --signal=B:USR1@120\n"
      "# Each task runs one combination of settings on every grid. Submit it again to go on.\n"
      "exec {} \\\n  --task \"$SLURM_ARRAY_TASK_ID\"\n",
      series - 1, options.ranks, fmt::join(words, " \\\n  "));
}

}  // namespace wmles
