// Whether this program, on these ranks and this machine, can run a valid case. Each function throws
// InputError if not.
#pragma once

#include "solver/core/settings.hpp"

namespace wmles {

/// The case may need PETSc, which a build may lack.
void enforce_pressure_solver(const Settings& settings);

void enforce_layout(const Settings& settings, int ranks);

/// `share` is the part of the grid that the ranks on this machine hold.
void enforce_memory(const Settings& settings, double share);

}  // namespace wmles
