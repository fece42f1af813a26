#pragma once

#include <memory>
#include <optional>

#include "io/run/checkpoint.hpp"
#include "io/run/folder_lock.hpp"
#include "io/run/scheduled_output.hpp"
#include "io/run/summary.hpp"

namespace wmles {

inline constexpr const char* kCheckpointFile = "checkpoint.h5";
inline constexpr const char* kPreviousCheckpointFile = "checkpoint.previous.h5";
inline constexpr const char* kStatisticsFile = "statistics.h5";
inline constexpr const char* kHistoryFile = "history.csv";
inline constexpr const char* kSummaryFile = "summary.json";
inline constexpr const char* kStopFile = "STOP";

/// The files of one run. Each is replaced only by a complete successor. All ranks call each
/// function together.
class RunFolder {
 public:
  /// The last two continue from the newest checkpoint, and from the one before it.
  enum Use { kNew, kOverwrite, kContinue, kGoBack };

  /// Claims the folder, and changes no file in it. Throws InputError if another run is using it, if
  /// some rank cannot see it, or if it holds a run and `use` is kNew, and SharedFailure if it could
  /// hold no checkpoint.
  RunFolder(std::filesystem::path path, const Case& run, Use use, const Communicator& world);

  ~RunFolder();

  /// Whether the run in the folder reached its end, and wrote all its files.
  bool is_finished() const;

  /// Clears what an earlier run left beyond the step of `clock`, and writes the case.
  void begin(const Clock& clock);
  /// Renames the statistics so that new ones do not replace them, and returns the name.
  std::string set_statistics_aside(const Clock& clock) const;

  void append_history(const Clock& clock, const Readings& readings) const;
  const ScheduledOutput& scheduled_output() const { return output_; }
  /// Writes the checkpoint, the statistics and the slices, and returns the statistics.
  Results save(RunState& state) const;
  void write_summary(const RunSummary& summary, const Results* results) const;

  const std::filesystem::path& path() const { return path_; }

 private:
  void claim();
  void release();
  void on_root_while_held(const std::function<void()>& work) const;
  std::string earlier_result() const;

  std::filesystem::path path_;
  const Case& run_;
  Use use_;
  const Communicator& world_;
  bool created_ = false;
  std::unique_ptr<FolderLock> lock_;  ///< on the first rank
  std::optional<StepTable> history_;
  ScheduledOutput output_;
};

}  // namespace wmles
