#include "io/run/run_folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <random>

#include "io/input_error.hpp"
#include "io/run/field_files.hpp"
#include "io/run/statistics_file.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

constexpr const char* kCaseFile = "case.toml";
constexpr const char* kSummaryFile = "summary.json";
constexpr const char* kSlicesFile = "slices.h5";
constexpr const char* kAbandonedCheckpointFile = "checkpoint.abandoned.h5";
constexpr std::array kResultFiles = {kCheckpointFile,
                                     kPreviousCheckpointFile,
                                     kAbandonedCheckpointFile,
                                     kStatisticsFile,
                                     kSlicesFile,
                                     kSummaryFile};
constexpr const char* kHistoryHeader = "time,step,dt,cf,shape_factor,divergence";

}  // namespace

RunFolder::RunFolder(fs::path path, const Case& run, Use use, const Communicator& world)
    : path_(std::move(path)), run_(run), use_(use), world_(world), output_(path_, run, world) {
  on_root(world_, [this] { claim(); });
  if (world_.size() > 1) require_shared();
}

RunFolder::~RunFolder() {
  std::error_code not_empty;
  if (created_) fs::remove(path_, not_empty);  // a refused run leaves nothing behind
}

std::string RunFolder::earlier_result() const {
  for (const char* name : kResultFiles) {
    if (fs::exists(path_ / name)) return name;
  }
  if (StepTable::may_hold_data(path_ / kHistoryFile, kHistoryHeader)) return kHistoryFile;
  return output_.earlier_output();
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
  if (use_ != kNew) return;
  if (const std::string name = earlier_result(); !name.empty()) {
    throw InputError(fmt::format(
        "{} already holds a run ({}). Add --restart to continue it or --overwrite to replace it, "
        "or choose another --output.",
        path_.string(), name));
  }
  if (fs::exists(path_ / kCaseFile) && read_text(path_ / kCaseFile) != run_.resolved) {
    throw InputError(fmt::format(
        "{} would be replaced by the resolved case. Rename it, or choose another --output.",
        (path_ / kCaseFile).string()));
  }
}

// MPI-IO waits for ever if a file opens on some ranks only, as on a disk that one machine has.
void RunFolder::require_shared() {
  std::string name = fmt::format("rank-0.{}.part", std::random_device()());
  world_.broadcast(name);
  on_root(world_, [&] { PosixFile(path_ / name, O_WRONLY | O_CREAT); });
  const bool hidden = access((path_ / name).c_str(), W_OK) != 0;
  const std::string rank = world_.any_text(hidden ? std::to_string(world_.rank()) : "");
  on_root(world_, [&] {
    fs::remove(path_ / name);
    if (rank.empty()) return;
    if (created_) fs::remove(path_);
    throw InputError(
        fmt::format("rank {} cannot write to the {} that rank 0 sees. Give --output a folder that "
                    "all machines share.",
                    rank, path_.string()));
  });
}

bool RunFolder::is_finished() const {
  bool finished = false;
  on_root(world_, [&] {
    finished = fs::exists(path_ / kSummaryFile) &&
               status_in(read_text(path_ / kSummaryFile)) == "finished";
  });
  return world_.any(finished);
}

void RunFolder::begin(const Clock& clock) {
  on_root(world_, [&] {
    replace_file(path_ / kCaseFile, run_.resolved);
    fs::remove(path_ / kSummaryFile);
    fs::remove(path_ / kStopFile);
    if (use_ == kOverwrite) {
      for (const char* name : kResultFiles) fs::remove(path_ / name);
      fs::remove(path_ / kHistoryFile);
    }
    // It would otherwise be ahead of the history, and would later push out the good checkpoint.
    if (use_ == kGoBack && fs::exists(path_ / kCheckpointFile))
      fs::rename(path_ / kCheckpointFile, path_ / kAbandonedCheckpointFile);
    // The row of step 0 is written by whichever run starts there.
    const bool continues = (use_ == kContinue || use_ == kGoBack) && clock.step > 0;
    const std::int64_t last_kept = continues ? clock.step : -1;
    history_.emplace(path_ / kHistoryFile, kHistoryHeader, last_kept);
    output_.resume(last_kept);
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

void RunFolder::append_history(const Clock& clock, const Readings& readings) const {
  on_root(world_, [&] {
    history_->append(fmt::format("{:.12g},{},{:.9g},{:.9g},{:.9g},{:.3g}\n", clock.time, clock.step,
                                 clock.dt, readings.cf, readings.shape_factor,
                                 readings.divergence));
  });
}

Results RunFolder::save(RunState& state) const {
  Simulation& simulation = *state.simulation;
  const RunFileWriter writer{run_, simulation.clock(), world_};
  on_root(world_, [this] {  // no checkpoint may be ahead of them
    history_->flush_to_disk();
    output_.flush_to_disk();
  });
  writer.write(
      path_ / kCheckpointFile, "checkpoint",
      [&](Hdf5File& file) { fill_checkpoint(file, state, world_); },
      path_ / kPreviousCheckpointFile);
  Results results = simulation.results();
  writer.write(path_ / kStatisticsFile, "statistics", [&](Hdf5File& file) {
    fill_statistics(file, run_.settings, results, state.spectra);
  });
  writer.write(path_ / kSlicesFile, "slices",
               [&](Hdf5File& file) { fill_slices(file, run_.settings, simulation); });
  return results;
}

void RunFolder::write_summary(const RunSummary& summary, const Results* results) const {
  on_root(world_, [&] {
    replace_file(path_ / kSummaryFile, summary_json(summary, run_.settings, results));
  });
}

}  // namespace wmles
