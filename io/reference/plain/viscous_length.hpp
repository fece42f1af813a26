#pragma once

#include <optional>
#include <vector>

#include "io/columns/named_table.hpp"

namespace wmles {

/// What turns the lengths `y` into y+, if the viscosity and the friction velocity are known. If y
/// has another unit of length than U, the law of the wall decides in which the viscosity is given.
std::optional<double> per_viscous_length(NamedTable& table, const Series& y,
                                         const std::vector<double>& u_plus);

/// The thickness in the unit of `y`, if it is known. A user may give it in that unit or in metres.
std::optional<double> thickness_for(NamedTable& table, const Series& y);

/// How far, as a logarithm, the first U+ off the wall is from a smooth wall's at y+ = factor * y.
double misfit_at_wall(const std::vector<double>& y, double factor,
                      const std::vector<double>& u_plus);

}  // namespace wmles
