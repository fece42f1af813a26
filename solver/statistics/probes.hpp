#pragma once

#include "solver/core/views.hpp"
#include "solver/mesh/interpolation.hpp"

namespace wmles {

/// This rank's share of a field's value at a point on the axes of the grid. The sum over the ranks
/// is the value.
inline double probe(const Grid& grid, const Settings& settings, const ArrayPart& field,
                    int staggered, const std::array<double, 3>& point, double time) {
  const auto along = [&](int axis) {
    return neighbours(grid, settings.periodic_x(), axis, axis == staggered, point[axis]);
  };
  const auto along_x = along(0), along_y = along(1), along_z = along(2);
  // Between a wall and the first centre, u and w tend to those of the wall.
  const int side = settings.wall_count() == 2 && point[1] > grid.y.length() / 2 ? 1 : 0;
  const double distance = side == 0 ? point[1] : grid.y.length() - point[1];
  const bool sticks = (staggered == 0 || staggered == 2) && settings.wall.model != kFreeSlip;
  const double of_wall = sticks ? std::clamp(1 - distance / grid.y.centre(0), 0.0, 1.0) : 0;
  const double on_wall = sticks ? settings.wall.velocity[side][staggered / 2].at(time) : 0;
  double sum = 0;
  for (const Neighbour& x : along_x) {
    for (const Neighbour& y : along_y) {
      if (!holds(field, 0, x.cell) || !holds(field, 1, y.cell)) continue;
      for (const Neighbour& z : along_z)
        sum += x.weight * y.weight * z.weight *
               std::lerp(value_at(field, {x.cell, y.cell, z.cell}), on_wall, of_wall);
    }
  }
  return sum;
}

/// A point of the case on those axes.
inline std::array<double, 3> on_axes(const Grid& grid, const std::array<double, 3>& point) {
  const Point place = grid.locate({point[0], point[1]});
  return {place.real(), place.imag(), point[2]};
}

/// Turns u and v at such a point into the velocity along x and y.
inline void turn_to_cartesian(const Grid& grid, const Settings& settings,
                              const std::array<double, 3>& point, double& u, double& v) {
  if (!grid.mesh) return;
  Point direction;
  for (const Neighbour& x : neighbours(grid, settings.periodic_x(), 0, false, point[0])) {
    for (const Neighbour& y : neighbours(grid, settings.periodic_x(), 1, false, point[1]))
      direction += x.weight * y.weight * grid.direction(x.cell, y.cell);
  }
  const Point turned = direction / std::abs(direction) * Point(u, v);
  u = turned.real(), v = turned.imag();
}

}  // namespace wmles
