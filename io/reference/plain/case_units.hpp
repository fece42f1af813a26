// Brings the lengths and velocities of a table along x into the units of a case.
#pragma once

#include <vector>

#include "io/columns/named_table.hpp"

namespace wmles {

/// Scales the columns in place; the first is x. The user's scales come first. Else, of the systems
/// of units that the names allow, it takes the one that fits the frame in the hints, or SI if there
/// is no frame. Throws InputError if several fit.
void to_case_units(NamedTable& table, const std::vector<Series*>& columns);

}  // namespace wmles
