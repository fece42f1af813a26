#pragma once

#include <filesystem>

#include "io/run/summary.hpp"

namespace wmles {

/// The last lines of a run: how it ended, its main results, and what casts doubt on them.
void print_outcome(const Settings& settings, const RunSummary& summary, const Results& results,
                   const std::filesystem::path& folder);

}  // namespace wmles
