#include "app/study/record.hpp"

#include <nlohmann/json.hpp>

#include "app/run/time_loop.hpp"
#include "app/study/own_file.hpp"
#include "io/input_error.hpp"
#include "io/run/run_folder.hpp"
#include "io/run/statistics_file.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"
#include "solver/monitor/interior.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

struct StoredRun {
  Case run;
  Clock clock;
};

/// By the files that hold the results, since case.toml only says what was last started.
std::vector<StoredRun> stored_runs(const fs::path& folder) {
  std::vector<StoredRun> stored;
  for (const fs::path& path : {newest_checkpoint(folder), folder / kStatisticsFile}) {
    try {
      if (!fs::is_regular_file(path)) continue;
      const Hdf5File file(path, Hdf5File::kRead);
      stored.push_back({parse_stored_case(file.attribute<std::string>("case"), path),
                        {file.attribute<std::int64_t>("step"), file.attribute<double>("time")}});
    } catch (const InputError&) {  // whatever needs the file reports its damage
      continue;
    }
  }
  if (const fs::path path = folder / kResolvedCase; stored.empty() && fs::exists(path))
    stored.push_back({parse_stored_case(read_text(path), path), {}});
  return stored;
}

/// A later statistics.start voids the means. That does no harm if the run has yet to reach it, and
/// a window that the user has left open is the run's to keep.
std::vector<CaseChange> changes_to_go_on(const StoredRun& stored, const PlannedRun& planned) {
  const Settings& plan = planned.run.settings;
  const bool window_suits = !planned.sets_window || (stored.clock.time <= plan.statistics.start &&
                                                     !at_limit(plan.time, stored.clock));
  std::vector<CaseChange> changes = list_changes(stored.run, planned.run);
  for (const auto& [key, before, after, effect] : changes) {
    if (effect == OnRestart::kKeepsStatistics || (key == "statistics.start" && window_suits))
      continue;
    throw InputError(fmt::format("it holds a run with {} = {}, where the study has {}.", key,
                                 excerpt(before), excerpt(after)));
  }
  return changes;
}

/// Those of the summary, and then any that only the user's own files give rise to.
Warnings gather_warnings(const std::string& summary, const Warnings& of_plan) {
  Warnings warnings;
  try {
    if (!status_in(summary).empty())
      warnings = warnings_in(nlohmann::json::parse(summary).at("warnings").dump());
  } catch (const nlohmann::json::exception&) {
    throw InputError(fmt::format("the warnings in its {} cannot be read.", kSummaryFile));
  }
  const Warnings of_run = warnings;
  for (const Warning& warning : of_plan) {
    if (std::ranges::count(of_run, warning.code, &Warning::code) == 0) warnings.push_back(warning);
  }
  return warnings;
}

std::ptrdiff_t peak_of_friction(const Settings& settings, const Results::Wall& wall) {
  const Range valid = valid_range(settings, wall);
  const auto first = wall.cf.begin() + (valid.count > 0 ? valid.begin : 0);
  return std::max_element(first, valid.count > 0 ? first + valid.count : wall.cf.end()) -
         wall.cf.begin();
}

void take_means(const Settings& settings, const Results& results, RunRecord& record) {
  const Results::Wall& wall = results.wall;
  // The middle of a curved wall may lie where c_f vanishes.
  const double place =
      settings.wall.curved ? wall.x[peak_of_friction(settings, wall)] : mid_length(settings);
  record.place = place;
  record.bubble = find_bubble(settings, wall);
  const auto at_place = [&](const std::vector<double>& values) {
    return values.size() == 1 ? values[0] : interpolate(wall.x, values, place);
  };
  record.cf = {at_place(wall.cf), at_place(wall.cf_error)};
  record.shape_factor = {at_place(wall.shape_factor), at_place(wall.shape_factor_error)};
  if (!wall.stanton.empty())
    record.stanton = {at_place(wall.stanton), at_place(wall.stanton_error)};
  record.averaging_time = results.averaging_time;
}

}  // namespace

RunRecord read_record(const fs::path& study, const PlannedRun& planned) {
  const fs::path folder = study / planned.name, summary_file = folder / kSummaryFile;
  if (fs::exists(folder) && !fs::is_directory(folder)) throw InputError("it is no folder.");
  const std::string summary = fs::exists(summary_file) ? read_text(summary_file) : "";
  RunRecord record{.warnings = gather_warnings(summary, planned.warnings)};
  if (const std::string status = status_in(summary); !status.empty()) record.status = status;
  const Settings& plan = planned.run.settings;
  bool is_short = false;
  for (const StoredRun& stored : stored_runs(folder)) {
    record.changes = changes_to_go_on(stored, planned);
    record.time = stored.clock.time;
    is_short = !at_limit(plan.time, stored.clock);
  }
  // Only the run can tell whether it diverges, or may end early, under a case that it has not seen.
  const bool is_new = bytes_in(folder / kPlannedCase) != planned.toml;
  if (record.status == "diverged" && is_new) record.status = "pending";
  if (record.status == "finished") {
    const Results results = read_statistics(folder / kStatisticsFile).results;
    const double tolerance = plan.statistics.tolerance;
    if (is_short && (is_new || tolerance == 0 || results.relative_error() > tolerance)) {
      record.status = "stopped";
    } else {
      take_means(plan, results, record);
    }
  }
  if (record.has_ended()) return record;
  if (fs::exists(folder / kStatisticsFile) && newest_checkpoint(folder).empty())
    throw InputError("its run has no checkpoint to go on from.");
  if (fs::exists(folder / kFailureFile)) record.status = "failed";
  return record;
}

void choose_folders(StudyPlan& plan, const fs::path& study) {
  for (GridSeries& series : plan) {
    for (PlannedRun& planned : series.runs) {
      const std::string first_name = planned.name;
      std::optional<RunRecord> record;
      for (int copy = 2; !record; ++copy) {
        try {
          record = read_record(study, planned);
        } catch (const InputError& reason) {
          const fs::path passed = study / planned.name;
          planned.name = fmt::format("{}.{}", first_name, copy);
          fmt::print(stderr, "note: {} is left as it is, and {} is used: {}\n", passed.string(),
                     planned.name, reason.what());
        }
      }
      if (record->status != "finished") continue;
      for (const auto& [key, before, after, effect] : record->changes) {
        fmt::print(stderr, "note: {} has already finished, with {} = {} in place of {}\n",
                   planned.name, key, excerpt(before), excerpt(after));
      }
    }
  }
}

fs::path newest_checkpoint(const fs::path& folder) {
  for (const char* name : {kCheckpointFile, kPreviousCheckpointFile}) {
    if (fs::exists(folder / name)) return folder / name;
  }
  return {};
}

double mid_length(const Settings& settings) {
  return settings.grid.x_start + settings.grid.size[0] / 2;
}

}  // namespace wmles
