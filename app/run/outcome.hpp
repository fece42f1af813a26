#pragma once

#include <filesystem>

#include "io/run/summary.hpp"

namespace wmles {

/// What casts doubt on the results of a run.
Warnings doubt_results(const Settings& settings, const RunSummary& summary, const Results& results);

/// The last lines of a run: how it ended, and its main results.
std::string describe_outcome(const Settings& settings, const RunSummary& summary,
                             const Results& results, const std::filesystem::path& folder);

}  // namespace wmles
