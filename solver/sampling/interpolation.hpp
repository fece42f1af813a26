#pragma once

#include <algorithm>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// 0 is x, 1 is y and 2 is z.
inline const Axis& axis_of(const Grid& grid, int axis) {
  return axis == 0 ? grid.x : axis == 1 ? grid.y : grid.z;
}

/// The cell that holds a position, or the nearest one. A face belongs to the cell after it.
inline int cell_at(const Axis& axis, double position) {
  const int before = axis.centre_before(position);
  const bool past_face = position >= axis.face(before + 1) - 1e-9 * axis.width(before);
  return std::clamp(before + (past_face ? 1 : 0), 0, axis.cells() - 1);
}

/// Where a cell keeps its value: on its far face, or at its centre.
inline double position_of(const Axis& axis, int cell, bool on_faces) {
  return on_faces ? axis.face(cell + 1) : axis.centre(cell);
}

struct Neighbour {
  int cell;
  double weight;
};

/// Linear interpolation along one axis. It needs no ghosts: it wraps around where the flow is
/// periodic, takes v to 0 on the lower wall, and else repeats the value at the end.
inline std::array<Neighbour, 2> neighbours(const Grid& grid, bool periodic_x, int axis,
                                           bool on_faces, double position) {
  const Axis& line = axis_of(grid, axis);
  const int cells = line.cells();
  const int lower = on_faces ? cell_at(line, position) - 1 : line.centre_before(position);
  const double from = position_of(line, lower, on_faces);
  const double share =
      std::clamp((position - from) / (position_of(line, lower + 1, on_faces) - from), 0.0, 1.0);
  const bool periodic = axis == 2 || (axis == 0 && periodic_x);
  const auto stored = [&](int cell) {
    return periodic ? (cell + cells) % cells : std::clamp(cell, 0, cells - 1);
  };
  const bool on_wall = axis == 1 && on_faces && lower < 0;
  return {{{stored(lower), on_wall ? 0 : 1 - share}, {stored(lower + 1), share}}};
}

}  // namespace wmles
