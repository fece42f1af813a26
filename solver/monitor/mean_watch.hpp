// What casts doubt on the statistics of a run.
#pragma once

#include <optional>

#include "solver/core/settings.hpp"
#include "solver/core/warning.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// The share of a channel's steady forces that did not balance over the window, and that therefore
/// changed the flow rate. It has a sign in a plain channel, and is 0 in any other flow.
double force_imbalance(const Settings& settings, const Results& results);

/// Warns if the averaging window, which ends at `time`, is not stationary.
std::optional<Warning> find_transient(const Settings& settings, const Results& results,
                                      double time);

/// Warns if the mean flow cannot be what the case describes.
std::optional<Warning> find_unphysical(const Settings& settings, const Results& results);

}  // namespace wmles
