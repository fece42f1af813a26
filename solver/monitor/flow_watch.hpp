#pragma once

#include <map>
#include <string>

#include "solver/layer/column.hpp"
#include "solver/statistics/moments.hpp"

namespace wmles {

/// Messages, each under a key that is the same whenever the same thing is wrong.
using FlowWarnings = std::map<std::string, std::string>;

/// Looks for signs that a run no longer simulates what its case means to. `moments` are those of
/// the present field.
FlowWarnings inspect_flow(const Settings& settings, const Grid& grid,
                          const std::vector<LocalLayer>& stations, const Moments& moments);

}  // namespace wmles
