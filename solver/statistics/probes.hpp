#pragma once

#include "solver/core/views.hpp"
#include "solver/mesh/interpolation.hpp"

namespace wmles {

/// This rank's share of a field's value at a point. The sum over the ranks is the value.
inline double probe(const Grid& grid, bool periodic_x, const ArrayPart& field, int staggered,
                    const std::array<double, 3>& point) {
  const auto along = [&](int axis) {
    return neighbours(grid, periodic_x, axis, axis == staggered, point[axis]);
  };
  const auto along_x = along(0), along_y = along(1), along_z = along(2);
  double sum = 0;
  for (const Neighbour& x : along_x) {
    for (const Neighbour& y : along_y) {
      if (!holds(field, 0, x.cell) || !holds(field, 1, y.cell)) continue;
      for (const Neighbour& z : along_z)
        sum += x.weight * y.weight * z.weight * value_at(field, {x.cell, y.cell, z.cell});
    }
  }
  return sum;
}

}  // namespace wmles
