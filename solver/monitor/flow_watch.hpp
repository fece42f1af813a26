#pragma once

#include "solver/core/warning.hpp"
#include "solver/layer/column.hpp"
#include "solver/statistics/moments.hpp"

namespace wmles {

/// Whether the greatest variance of v in a layer is too small for turbulence.
bool is_quiet(const Settings& settings, double peak_vv);

/// Looks for signs that a run no longer simulates what its case means to. `moments` are those of
/// the present field. No code comes twice. All ranks call it together.
Warnings inspect_flow(const Settings& settings, const Grid& grid, double time,
                      const Stations& places, const Layers& stations, const Moments& moments);

}  // namespace wmles
