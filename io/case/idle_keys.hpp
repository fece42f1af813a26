#pragma once

#include "io/case/case.hpp"
#include "solver/core/warning.hpp"

namespace wmles {

/// Warns of each key that the case has moved from its default, but that has no effect on it. A
/// resolved case holds every default, so a key that has its default says nothing of its author.
Warnings find_idle_keys(const Case& run);

}  // namespace wmles
