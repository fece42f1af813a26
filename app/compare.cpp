#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "app/reference_flags.hpp"
#include "io/input_error.hpp"
#include "io/run/run_folder.hpp"
#include "postprocess/compare/comparison.hpp"
#include "postprocess/compare/run_warnings.hpp"

namespace wmles {
namespace {

struct CompareOptions {
  std::string folder;
  std::vector<std::string> files;
  ReferenceHints hints;
  bool json = false;
};

StoredStatistics read_run(const std::filesystem::path& folder) {
  if (!std::filesystem::is_regular_file(folder / kStatisticsFile)) {
    throw InputError(fmt::format(
        "{} holds no {}. Give the output folder of a run that has written a checkpoint.",
        folder.string(), kStatisticsFile));
  }
  StoredStatistics stored = read_statistics(folder / kStatisticsFile);
  if (stored.results.averaging_time == 0) {
    throw InputError(
        fmt::format("{} has not reached statistics.start = {:g}, so it has no means yet. Continue "
                    "it with --restart.",
                    folder.string(), stored.run.settings.statistics.start));
  }
  return stored;
}

ExitStatus compare(const CompareOptions& options) {
  const StoredStatistics stored = read_run(options.folder);
  std::vector<Comparison> comparisons;
  if (options.files.empty()) comparisons.push_back(compare_with_case(stored));
  for (const std::string& file : options.files) {
    ReadingLog log;
    comparisons.push_back(compare_with_file(stored, file, options.hints, log));
    print_reading_log(log);
  }

  bool passes = true, judged = false, has_notes = false;
  for (const Comparison& comparison : comparisons) {
    for (const std::string& note : comparison.notes) print_warning(note);
    has_notes = has_notes || !comparison.notes.empty();
    for (const Figure& figure : comparison.figures) judged = judged || figure.tolerance;
    passes = passes && std::ranges::all_of(comparison.figures, &Figure::passes);
  }
  std::erase_if(comparisons,
                [](const Comparison& comparison) { return comparison.figures.empty(); });
  const Settings& settings = stored.run.settings;
  // A run whose references all fall outside it must not pass on the checks below.
  if (!settings.is_channel() && !settings.wall.curved && !(comparisons.empty() && has_notes)) {
    Comparison own{"the run's own wall stress and free stream"};
    check_momentum_balance(stored, own);
    if (!own.figures.empty()) comparisons.push_back(own);
  }
  if (comparisons.empty()) {
    throw InputError(
        fmt::format("{} has nothing to be compared with. Give a file of DNS data that it overlaps, "
                    "or a [reference] section in its case.",
                    options.folder));
  }

  const ResultTable warnings = read_run_warnings(options.folder);
  if (options.json) {
    fmt::print("{}", as_json(std::vector{tabulate(comparisons), warnings}));
  } else {
    for (const Comparison& comparison : comparisons)
      fmt::print("{}\n", as_text(tabulate({comparison})));
    fmt::print("{}\n", !judged  ? "These figures are only reported; none is judged."
                       : passes ? "All judged figures are within tolerance."
                                : "Some figures are out of tolerance.");
    // Last, so that no verdict is read without them.
    if (!warnings.rows.empty()) fmt::print("\n{}", as_text(warnings));
  }
  return passes ? kSuccess : kFailure;
}

}  // namespace

Action compare_command(Arguments& arguments) {
  const auto options = std::make_shared<CompareOptions>();
  arguments.required("folder", options->folder, "The output folder of a run");
  arguments.optional("references", options->files,
                     "Files of DNS data; by default the [reference] figures of the case");
  declare_reference_flags(arguments, options->hints);
  arguments.flag("--json", options->json, "Print JSON");
  return [options] { return compare(*options); };
}

}  // namespace wmles
