// What each phase must do for a cell in one step, counted from its formulas. A count of 0 means
// that it is not counted.
#pragma once

#include "solver/core/phases.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

/// The values that pass to and from main memory, if planes stay in the cache and fields do not. One
/// that is written counts twice, since the processor reads it first.
double values_moved(Phase phase, const Settings& settings);

/// Additions, multiplications and the like.
double operations_done(Phase phase, const Settings& settings);

}  // namespace wmles
