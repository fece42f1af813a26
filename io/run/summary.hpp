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
  Warnings warnings = {};
};

/// The text of summary.json. A diverged run has no results.
std::string summary_json(const RunSummary& summary, const Settings& settings,
                         const Results* results);

/// As in summary.json.
std::string warnings_json(const Warnings& warnings);
Warnings warnings_in(const std::string& json);

/// The status in the text of a summary; empty if it is damaged.
std::string status_in(const std::string& summary);

}  // namespace wmles
