#include "io/run/run_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <cstdlib>
#include <fstream>

#include "io/input_error.hpp"
#include "io/run/checkpoint.hpp"
#include "io/run/statistics_file.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

constexpr const char* kCaseFile = "case.toml";
constexpr const char* kHistoryFile = "history.csv";
constexpr const char* kSummaryFile = "summary.json";
constexpr std::array kResultFiles = {kCheckpointFile, kPreviousCheckpointFile, kStatisticsFile,
                                     kSummaryFile, kHistoryFile};

/// The header, and the complete rows up to a step.
std::string history_until(const fs::path& file, std::int64_t last_step) {
  std::string kept = "time,step,dt,cf,shape_factor,divergence\n";
  std::ifstream lines(file);
  std::string line;
  std::getline(lines, line);
  while (std::getline(lines, line) && !lines.eof()) {
    const std::size_t comma = line.find(',');
    if (comma == std::string::npos || std::strtoll(&line[comma + 1], nullptr, 10) > last_step)
      break;
    kept += line + "\n";
  }
  return kept;
}

}  // namespace

RunFolder::RunFolder(fs::path path, const Case& run, Use use, const Communicator& world)
    : path_(std::move(path)), run_(run), use_(use), world_(world) {
  on_root(world_, [this] { claim(); });
}

RunFolder::~RunFolder() {
  std::error_code not_empty;
  if (created_) fs::remove(path_, not_empty);  // a refused run leaves nothing behind
}

void RunFolder::claim() {
  if (fs::exists(path_) && !fs::is_directory(path_)) {
    throw InputError(fmt::format("--output {} is a file. Give a folder.", path_.string()));
  }
  created_ = fs::create_directories(path_);
  if (!lock_.emplace(path_, O_RDONLY | O_DIRECTORY).try_lock()) {
    throw InputError(fmt::format(
        "{} is in use by a live run. Wait for it, or choose another --output.", path_.string()));
  }
  for (const char* name : kResultFiles) {
    if (use_ != kNew || !fs::exists(path_ / name)) continue;
    throw InputError(fmt::format(
        "{} already holds a run ({}). Add --restart to continue it or --overwrite to replace it, "
        "or choose another --output.",
        path_.string(), name));
  }
  if (use_ == kNew && fs::exists(path_ / kCaseFile) &&
      read_text(path_ / kCaseFile) != run_.resolved) {
    throw InputError(fmt::format(
        "{} would be replaced by the resolved case. Rename it, or choose another --output.",
        (path_ / kCaseFile).string()));
  }
}

bool RunFolder::is_finished() const {
  bool finished = false;
  on_root(world_, [&] {
    finished = fs::exists(path_ / kSummaryFile) &&
               read_text(path_ / kSummaryFile).find("\"finished\"") != std::string::npos;
  });
  return world_.any(finished);
}

void RunFolder::begin(const Clock& clock) {
  on_root(world_, [&] {
    replace_file(path_ / kCaseFile, run_.resolved);
    if (use_ == kOverwrite) {
      for (const char* name : kResultFiles) fs::remove(path_ / name);
    }
    fs::remove(path_ / kSummaryFile);
    fs::remove(path_ / kStopFile);
    replace_file(path_ / kHistoryFile, history_until(path_ / kHistoryFile, clock.step));
    history_.emplace(path_ / kHistoryFile, O_WRONLY | O_APPEND);
  });
}

std::string RunFolder::set_statistics_aside(const Clock& clock) const {
  std::string name;
  on_root(world_, [&] {
    if (!fs::exists(path_ / kStatisticsFile)) return;
    name = fmt::format("statistics.until-{}.h5", clock.step);
    for (int copy = 2; fs::exists(path_ / name); ++copy) {
      name = fmt::format("statistics.until-{}.{}.h5", clock.step, copy);
    }
    fs::rename(path_ / kStatisticsFile, path_ / name);
  });
  return name;
}

void RunFolder::append_history(const Clock& clock, const Snapshot& snapshot) const {
  on_root(world_, [&] {
    history_->write(fmt::format("{:.12g},{},{:.9g},{:.9g},{:.9g},{:.3g}\n", clock.time, clock.step,
                                clock.dt, snapshot.cf, snapshot.shape_factor, snapshot.divergence));
  });
}

Results RunFolder::save(Simulation& simulation) const {
  publish(kCheckpointFile, [&](const fs::path& draft) {
    write_checkpoint(draft, run_, simulation, world_);
    on_root(world_, [this] {
      history_->flush_to_disk();
      keep_previous_checkpoint();
    });
  });
  Results results = simulation.results();
  publish(kStatisticsFile, [&](const fs::path& draft) {
    write_statistics(draft, run_, simulation.clock(), results, world_);
  });
  return results;
}

// A second name for the same data, so that there is no moment without a checkpoint.h5.
void RunFolder::keep_previous_checkpoint() const {
  const fs::path newest = path_ / kCheckpointFile, previous = path_ / kPreviousCheckpointFile;
  if (!fs::exists(newest)) return;
  fs::remove(previous);
  std::error_code no_links;
  fs::create_hard_link(newest, previous, no_links);
  if (no_links) fs::rename(newest, previous);
}

void RunFolder::publish(const char* name, const std::function<void(const fs::path&)>& write) const {
  try {
    write(draft_of(path_ / name));
    on_root(world_, [&] { publish_draft(path_ / name); });
  } catch (const SharedFailure&) {
    std::error_code ignored;
    if (world_.is_root()) fs::remove(draft_of(path_ / name), ignored);
    throw;
  }
}

void RunFolder::write_summary(const RunSummary& summary, const Results* results) const {
  on_root(world_, [&] {
    replace_file(path_ / kSummaryFile, summary_json(summary, run_.settings, results));
  });
}

}  // namespace wmles
