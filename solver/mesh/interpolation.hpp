#pragma once

#include <algorithm>

#include "solver/mesh/grid.hpp"

namespace wmles {

struct Neighbour {
  int cell;
  double weight;
};

/// Linear interpolation along one axis. It needs no ghosts: it wraps around where the flow is
/// periodic, takes v to 0 on the lower wall, and else repeats the value at the end.
inline std::array<Neighbour, 2> neighbours(const Grid& grid, bool periodic_x, int axis,
                                           bool on_faces, double position) {
  const Axis& line = grid.along(axis);
  const int cells = line.cells();
  const int lower = on_faces ? line.cell_at(position) - 1 : line.centre_before(position);
  const double from = line.position(lower, on_faces);
  const double share =
      std::clamp((position - from) / (line.position(lower + 1, on_faces) - from), 0.0, 1.0);
  const bool periodic = axis == 2 || (axis == 0 && periodic_x);
  const auto stored = [&](int cell) {
    return periodic ? (cell + cells) % cells : std::clamp(cell, 0, cells - 1);
  };
  const bool on_wall = axis == 1 && on_faces && lower < 0;
  return {{{stored(lower), on_wall ? 0 : 1 - share}, {stored(lower + 1), share}}};
}

}  // namespace wmles
