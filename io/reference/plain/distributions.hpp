// A user's own table along x.
#pragma once

#include <optional>

#include "io/columns/named_table.hpp"
#include "io/reference/reference.hpp"

namespace wmles {

bool holds_distributions(const NamedTable& table);

/// All that the table has, and what follows from it.
StreamwiseDistributions distributions_in(NamedTable& table);

// Single columns, in the table's own units. Take x first, since it may turn the table over.
Series take_x(NamedTable& table);
/// From its own column, or else from C_p by Bernoulli's equation.
Series take_edge_velocity(NamedTable& table);
/// From its own column, or else from theta and H.
Series take_displacement_thickness(NamedTable& table);

}  // namespace wmles
