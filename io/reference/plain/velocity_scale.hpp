// The friction velocity of a plain profile.
#pragma once

#include <optional>

#include "io/columns/named_table.hpp"

namespace wmles {

/// u_tau in the unit of a velocity or a stress that is not in wall units, if the user, the rows or
/// the text above them give it.
std::optional<double> friction_velocity_for(NamedTable& table, const Series& column);

/// The velocity, in wall units if the table has it so. Throws InputError if there is none.
Series take_velocity(NamedTable& table);

/// Throws InputError if nothing gives u_tau.
Series in_wall_units(NamedTable& table, Series velocity);

}  // namespace wmles
