#include "app/run/start.hpp"

#include <fmt/format.h>

#include "io/input_error.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

bool same_file(const fs::path& one, const fs::path& other) {
  std::error_code missing;
  return fs::equivalent(one, other, missing);
}

/// For a bare --restart in a folder that has no checkpoint.h5, as a kill can leave it.
std::optional<Start> start_without_newest(const fs::path& folder) {
  const fs::path previous = folder / kPreviousCheckpointFile;
  if (fs::is_regular_file(previous)) {
    return Start{FolderUse::kGoBack, previous,
                 fmt::format("there is no {}, so the run continues from {}.", kCheckpointFile,
                             previous.string())};
  }
  const auto is_a_result = [](const fs::path& file) {
    const std::string name = file.filename();
    return name.ends_with(".h5") && (name.starts_with("checkpoint") || name == kStatisticsFile);
  };
  if (!fs::is_regular_file(folder / kHistoryFile) ||
      StepTable::survey(folder / kHistoryFile).first_step > 0 ||
      std::any_of(fs::directory_iterator(folder), {}, is_a_result))
    return std::nullopt;
  return Start{FolderUse::kContinue,
               {},
               "the run ended before its first checkpoint, so it starts again from step 0."};
}

/// Looks beside the bad file, and then in the output folder.
std::string name_last_good(const fs::path& bad, const fs::path& folder, const Case& run,
                           const Communicator& world) {
  for (const fs::path& place : {bad.parent_path(), folder}) {
    for (const char* name : {kCheckpointFile, kPreviousCheckpointFile}) {
      const fs::path file = place / name;
      try {
        const Restart verified(file, run, world);
        const Hdf5File good(file, Hdf5File::kRead, &world);
        return fmt::format("The last good checkpoint is at step {}{}: use --restart {}",
                           good.attribute<std::int64_t>("step"),
                           good.attribute<std::int64_t>("format_version") == 1
                               ? ", though it is too old to have a checksum"
                               : "",
                           file.string());
      } catch (const InputError&) {
        continue;
      } catch (const SharedFailure& error) {
        return fmt::format("Another checkpoint may be good, but wmles {}", error.what());
      }
    }
  }
  return "No other good checkpoint lies beside it. Give a copy, or start afresh.";
}

}  // namespace

Start choose_start(const fs::path& folder, const std::optional<std::string>& restart,
                   bool overwrite) {
  if (folder.empty()) throw InputError("--output is empty. Give a folder.");
  if (!restart) return {overwrite ? FolderUse::kOverwrite : FolderUse::kNew};
  const fs::path file = restart->empty() ? folder / kCheckpointFile : fs::path(*restart);
  if (!fs::is_regular_file(file)) {
    if (const auto start = restart->empty() ? start_without_newest(folder) : std::nullopt)
      return *start;
    throw InputError(
        fmt::format("--restart: there is no file {}. Give a checkpoint, or leave out --restart to "
                    "start afresh.",
                    file.string()));
  }
  if (same_file(file, folder / kCheckpointFile)) return {FolderUse::kContinue, file};
  if (same_file(file, folder / kPreviousCheckpointFile)) return {FolderUse::kGoBack, file};
  // Any other checkpoint may be far behind the run in the folder, so the user must ask for it.
  return {overwrite ? FolderUse::kGoBack : FolderUse::kNew, file};
}

std::optional<Restart> open_restart(const Start& start, const fs::path& folder, const Case& run,
                                    const Communicator& world) {
  if (start.checkpoint.empty()) return std::nullopt;
  try {
    return Restart(start.checkpoint, run, world);
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("{} {}", error.what(), name_last_good(start.checkpoint, folder, run, world)));
  }
}

bool chooses_window(const Case& run, const fs::path& file, const Restart& restart,
                    const fs::path& folder) {
  const bool left_as_written =
      same_file(file, folder / kCaseFile) &&
      run.settings.statistics.start == restart.earlier().settings.statistics.start;
  return run.given.contains("statistics.start") && !left_as_written;
}

bool is_of_another_run(const Start& start, const Restart& restart, const fs::path& folder,
                       const Communicator& world) {
  bool other = false;
  on_root(world, [&] {
    const auto cases = checkpointed_cases(folder);
    if (cases.empty() && same_file(fs::absolute(start.checkpoint).parent_path(), folder)) return;
    other = std::ranges::none_of(cases, [&](const std::string& text) {
      return same_flow(parse_stored_case(text, folder / kCaseFile), restart.earlier());
    });
  });
  return world.any(other);
}

void announce_changes(const Restart& restart, const RunFolder& folder, const Clock& clock,
                      RunWarnings& warnings) {
  for (const CaseChange& change : restart.idle_changes()) {
    warnings.add(
        {"ignored_key", fmt::format("{} = {} has no effect on a restart. Start afresh to use it.",
                                    change.key, change.after)});
  }
  if (restart.changes().empty() && !restart.drops_optional_means()) return;
  const std::string old = folder.set_statistics_aside(clock);
  for (const CaseChange& change : restart.changes()) {
    warnings.add({"changed_case", fmt::format("{} has changed from {} to {}.", change.key,
                                              excerpt(change.before), excerpt(change.after))});
  }
  if (restart.changes_grid()) {
    warnings.add({"regridded",
                  "the field is interpolated onto the new grid, and needs time to settle there. "
                  "Let statistics.start allow for that."});
  }
  if (restart.gain() != 1) {
    warnings.add(
        {"rescaled", fmt::format("the velocity is multiplied by {:.4g} to suit the case, and "
                                 "needs time to settle. Let statistics.start allow for that.",
                                 restart.gain())});
  }
  warnings.add(
      {"new_statistics",
       fmt::format("{}.{}",
                   restart.changes().empty() ? "the spectra or the budget are not continued"
                                             : "the statistics start afresh",
                   old.empty() ? "" : " The old ones are in " + old + ".")});
}

}  // namespace wmles
