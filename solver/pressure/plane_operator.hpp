#pragma once

#include "solver/mesh/grid.hpp"

namespace wmles {

/// Minus the Laplacian of one spanwise mode, times the area of each cell j nx + i. A conformal map
/// leaves the part along x and y as on a flat grid. Only the areas, which multiply the eigenvalue
/// of the mode, know of the wall's shape.
class PlaneOperator {
 public:
  PlaneOperator(const Grid& grid, bool periodic_x) : grid_(grid), periodic_x_(periodic_x) {
    for (int j = 0; j < grid.y.cells(); ++j) {
      for (int i = 0; i < grid.x.cells(); ++i)
        areas_.push_back(std::pow(grid.scale(kCentre, i, j), 2) * grid.x.width(i) *
                         grid.y.width(j));
    }
  }

  int size() const { return static_cast<int>(areas_.size()); }
  double area(int cell) const { return areas_[cell]; }

  /// Calls `add(row, column, value)`. Entries in the same place add up.
  void assemble(double eigenvalue, const auto& add) const {
    const Axis &x = grid_.x, &y = grid_.y;
    const int nx = x.cells();
    const auto couple = [&](int one, int other, double strength) {
      add(one, one, strength), add(other, other, strength);
      add(one, other, -strength), add(other, one, -strength);
    };
    for (int cell = 0; cell < size(); ++cell) {
      const int i = cell % nx, j = cell / nx;
      add(cell, cell, eigenvalue * areas_[cell]);
      if (i + 1 < nx || periodic_x_) couple(cell, j * nx + (i + 1) % nx, y.width(j) / x.spacing(i));
      if (j + 1 < y.cells()) couple(cell, cell + nx, x.width(i) / y.spacing(j));
    }
    if (eigenvalue == 0) add(size() - 1, size() - 1, 1.0);  // fixes the free constant
  }

 private:
  const Grid& grid_;
  bool periodic_x_;
  std::vector<double> areas_;
};

}  // namespace wmles
