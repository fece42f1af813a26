#pragma once

#include "app/study/child.hpp"
#include "app/study/plan.hpp"

namespace wmles {

/// "finished", "stopped" or "diverged", as in its summary; else "failed" or "pending".
std::string status_of(const std::filesystem::path& study, const PlannedRun& planned);

/// Takes each run that has not ended on from where it is, `jobs` at a time. A signal stops them
/// with checkpoints. It reports to standard error.
void run_study(const StudyPlan& plan, const std::filesystem::path& study, const Words& launch,
               int jobs);

}  // namespace wmles
