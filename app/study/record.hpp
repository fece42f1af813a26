// What the folder of a planned run holds.
#pragma once

#include "app/study/plan.hpp"
#include "solver/monitor/bubble.hpp"

namespace wmles {

/// The case as the study last handed it to the run, and as the run resolved it.
inline constexpr const char* kPlannedCase = "planned.toml";
inline constexpr const char* kResolvedCase = "case.toml";
/// An empty file that the study leaves where a run has ended with an error.
inline constexpr const char* kFailureFile = "FAILED";

struct RunRecord {
  /// As in its summary, or "failed" or "pending". A run that the plan takes further is "stopped".
  std::string status = "pending";
  Warnings warnings = {};
  std::vector<CaseChange> changes = {};  ///< from its own case to the planned one
  /// Of a finished run. Where they vary along x, the means are those at `place`.
  std::optional<Estimate> cf = {}, shape_factor = {}, stanton = {};
  std::optional<double> place = {};
  Bubble bubble = {};
  double time = 0, averaging_time = 0;

  bool has_ended() const { return status == "finished" || status == "diverged"; }
};

/// Throws InputError, with the reason, if the folder neither holds the planned run nor can go on
/// to it.
RunRecord read_record(const std::filesystem::path& study, const PlannedRun& planned);

/// Gives each run the first of the folders NAME, NAME.2 and so on that can serve it, and says why
/// it passes one over.
void choose_folders(StudyPlan& plan, const std::filesystem::path& study);

/// The checkpoint that a restart would take; empty if there is none.
std::filesystem::path newest_checkpoint(const std::filesystem::path& folder);

double mid_length(const Settings& settings);

}  // namespace wmles
