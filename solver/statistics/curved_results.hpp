// What the statistics add over a wall that has a shape.
#pragma once

#include "solver/mesh/grid.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// A profile's value on a wall, by a straight line through the two nearest cells.
double on_wall(const Grid& grid, const Profiles& profiles, int station, int side);

/// From the friction and the pressure along the walls, which `results` must have.
WallForce force_on_lower_wall(const Grid& grid, const Results& results);
/// The uniform force along x that balances the drag of a channel's two walls.
double balancing_drive(const Grid& grid, const Results& results);

/// Turns the profiles from the directions of the grid into those of x and y.
void turn_to_cartesian(const Grid& grid, Results& results);

}  // namespace wmles
