#pragma once

#include <string>

#include "solver/simulation.hpp"

namespace wmles {

/// How a run ended.
struct RunSummary {
  std::string status;  ///< "finished", "stopped" or "diverged"
  Clock clock;
  int ranks = 1;
  double ns_per_cell_step = 0;
  double max_divergence = 0;
};

/// The text of summary.json. A diverged run has no results.
std::string summary_json(const RunSummary& summary, const Settings& settings,
                         const Results* results);

/// The status in such a text; empty if it is damaged.
std::string status_in(const std::string& summary);

}  // namespace wmles
