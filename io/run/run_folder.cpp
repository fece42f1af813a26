#include "io/run/run_folder.hpp"

#include <fmt/format.h>

#include "io/input_error.hpp"
#include "io/run/field_files.hpp"
#include "io/run/folder_checks.hpp"
#include "io/run/statistics_file.hpp"
#include "io/run/together.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

namespace fs = std::filesystem;

constexpr const char* kCaseFile = "case.toml";
constexpr const char* kSlicesFile = "slices.h5";
constexpr const char* kAbandonedCheckpointFile = "checkpoint.abandoned.h5";
constexpr std::array kResultFiles = {kCheckpointFile,
                                     kPreviousCheckpointFile,
                                     kAbandonedCheckpointFile,
                                     kStatisticsFile,
                                     kSlicesFile,
                                     kSummaryFile};
constexpr const char* kHistoryHeader = "time,step,dt,cf,shape_factor,divergence";
constexpr const char* kChannelColumns =
    ",bulk_velocity,re_tau,lower_stress_x,lower_stress_z,upper_stress_x,upper_stress_z";

/// STEM.h5, or else STEM.2.h5 and so on.
std::string unused_name(const fs::path& folder, const std::string& stem) {
  std::string name = stem + ".h5";
  for (int copy = 2; fs::exists(folder / name); ++copy) name = fmt::format("{}.{}.h5", stem, copy);
  return name;
}

std::string history_header(const Settings& settings) {
  return std::string(kHistoryHeader) + (settings.is_channel() ? kChannelColumns : "");
}

}  // namespace

RunFolder::RunFolder(fs::path path, const Case& run, Use use, const Communicator& world)
    : path_(std::move(path)), run_(run), use_(use), world_(world), output_(path_, run, world) {
  try {
    on_root(world_, [this] { claim(); });
    require_shared(path_, world_);
    rehearse_checkpoint(path_, world_);
  } catch (...) {
    release();
    throw;
  }
}

RunFolder::~RunFolder() { release(); }

void RunFolder::release() {
  lock_.reset();
  std::error_code not_empty;
  if (created_) fs::remove(path_, not_empty);  // a refused run leaves nothing behind
}

void RunFolder::on_root_while_held(const std::function<void()>& work) const {
  on_root(world_, [&] {
    lock_->require_held();
    work();
  });
}

std::string RunFolder::earlier_result() const {
  for (const char* name : kResultFiles) {
    if (fs::exists(path_ / name)) return name;
  }
  if (StepTable::may_hold_data(path_ / kHistoryFile, history_header(run_.settings)))
    return kHistoryFile;
  return output_.earlier_output();
}

void RunFolder::claim() {
  if (fs::exists(path_) && !fs::is_directory(path_)) {
    throw InputError(fmt::format("--output {} is a file. Give a folder.", path_.string()));
  }
  created_ = fs::create_directories(path_);
  lock_ = std::make_unique<FolderLock>(path_);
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

bool RunFolder::is_finished() const {
  bool finished = false;
  on_root(world_, [&] {
    finished = fs::exists(path_ / kSummaryFile) &&
               status_in(read_text(path_ / kSummaryFile)) == "finished";
  });
  return world_.any(finished);
}

void RunFolder::begin(const Clock& clock) {
  on_root_while_held([&] {
    replace_file(path_ / kCaseFile, run_.resolved);
    fs::remove(path_ / kSummaryFile);
    fs::remove(path_ / kStopFile);
    if (use_ == kOverwrite) {
      for (const char* name : kResultFiles) fs::remove(path_ / name);
      fs::remove(path_ / kHistoryFile);
    }
    // It would otherwise be ahead of the history, and would later push out the good checkpoint.
    if (use_ == kGoBack && fs::exists(path_ / kCheckpointFile))
      fs::rename(path_ / kCheckpointFile,
                 path_ / unused_name(path_, fs::path(kAbandonedCheckpointFile).stem()));
    // The row of step 0 is written by whichever run starts there.
    const bool continues = (use_ == kContinue || use_ == kGoBack) && clock.step > 0;
    const std::int64_t last_kept = continues ? clock.step : -1;
    history_.emplace(path_ / kHistoryFile, history_header(run_.settings), last_kept);
    output_.resume(last_kept);
  });
}

std::string RunFolder::set_statistics_aside(const Clock& clock) const {
  std::string name;
  on_root(world_, [&] {
    if (!fs::exists(path_ / kStatisticsFile)) return;
    name = unused_name(path_, fmt::format("statistics.until-{}", clock.step));
    fs::rename(path_ / kStatisticsFile, path_ / name);
  });
  return name;
}

void RunFolder::append_history(const Clock& clock, const Readings& readings) const {
  on_root_while_held([&] {
    const auto& [lower, upper] = readings.wall_stress;
    const std::string of_channel =
        run_.settings.is_channel()
            ? fmt::format(",{:.9g},{:.9g},{:.9g},{:.9g},{:.9g},{:.9g}", readings.bulk_velocity,
                          readings.re_tau, lower.x, lower.z, upper.x, upper.z)
            : "";
    history_->append(fmt::format("{:.12g},{},{:.9g},{:.9g},{:.9g},{:.3g}{}\n", clock.time,
                                 clock.step, clock.dt, readings.cf, readings.shape_factor,
                                 readings.divergence, of_channel));
  });
}

Results RunFolder::save(RunState& state) const {
  Simulation& simulation = *state.simulation;
  const RunFileWriter writer{run_, simulation.clock(), world_};
  on_root_while_held([this] {  // no checkpoint may be ahead of them
    history_->flush_to_disk();
    output_.flush_to_disk();
  });
  writer.write(
      path_ / kCheckpointFile, "checkpoint",
      [&](Hdf5File& file) { fill_checkpoint(file, state, world_); },
      path_ / kPreviousCheckpointFile);
  Results results = simulation.results();
  writer.write(path_ / kStatisticsFile, "statistics",
               [&](Hdf5File& file) { fill_statistics(file, run_.settings, results); });
  writer.write(path_ / kSlicesFile, "slices",
               [&](Hdf5File& file) { fill_slices(file, run_.settings, simulation); });
  return results;
}

void RunFolder::write_summary(const RunSummary& summary, const Results* results) const {
  on_root_while_held(
      [&] { replace_file(path_ / kSummaryFile, summary_json(summary, run_.settings, results)); });
}

}  // namespace wmles
