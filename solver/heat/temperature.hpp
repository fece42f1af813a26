#pragma once

#include "solver/heat/first_temperature.hpp"
#include "solver/mesh/block.hpp"
#include "solver/mesh/translate.hpp"

namespace wmles {

/// The temperature at the centres of the cells, and what lies beyond the sides of the box. Its
/// ghosts are stale between steps. All ranks call each function together.
template <class Real>
class Temperature {
 public:
  Temperature(const Block<Real>& block, const Settings& settings)
      : field(block.nx, block.ny, block.nz, {2, 2, 2}),
        block_(block),
        first_(first_temperature(settings, block.grid.y)),
        halo_(block.ranks) {}

  /// A temperature of the flow's own. Sums are taken from it, so that they keep their digits.
  double datum() const { return first_.datum; }

  void start(const Field<Real>& u) {
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        for (int i = 0; i < block_.nx; ++i)
          field.row(j, k)[i] = first_(block_.ranks.y.begin + j, u.row(j, k)[i]);
      }
    }
  }

  /// The inlet's temperature follows its u, and there is no gradient through the outlet.
  void fill_x(const Field<Real>& u, int j) {
    const int nx = block_.nx;
    for (int k = 0; k < block_.nz && !block_.ranks.periodic_x; ++k) {
      Real* row = field.row(j, k);
      if (block_.ranks.at_inlet())
        row[-2] = row[-1] = first_(block_.ranks.y.begin + j, u.row(j, k)[-1]);
      if (block_.ranks.at_outlet()) row[nx + 1] = row[nx] = row[nx - 1];
    }
    halo_.fill_x({&field}, {j, 1});
  }
  void fill_z(int j) { Halo<Real>::fill_z(field, {j, 1}); }

  /// There is no gradient through a wall, whose flux is given, and above the top is the free
  /// stream. Where a rank may hold only one plane, it passes on the ghost that it has just
  /// received.
  void fill_y(int depth) {
    const Decomposition& ranks = block_.ranks;
    const std::ptrdiff_t count = field.plane_stride();
    const int top = block_.ny - 1, width = std::min(depth, block_.grid.y.cells() / ranks.layout.y);
    for (int done = width; done <= depth; done += width) {
      ranks.along_y.start_swap(field.plane(done - width), field.plane(-done), width * count,
                               ranks.below(), 0);
      ranks.along_y.start_swap(field.plane(top + 1 - done), field.plane(top + 1 + done - width),
                               width * count, ranks.above(), 1);
      halo_.finish_y();
      for (int n = done - width + 1; n <= done; ++n) {
        if (ranks.at_bottom()) std::copy_n(field.plane(0), count, field.plane(-n));
        if (ranks.touches(kUpper)) {
          std::copy_n(field.plane(top), count, field.plane(top + n));
        } else if (ranks.at_top()) {
          std::fill_n(field.plane(top + n), count, first_.datum);
        }
      }
    }
  }

  /// With a moving frame.
  void shift(const Field<Real>& u, Shift cells) {
    for (int j = 0; j < block_.ny && !block_.ranks.periodic_x; ++j) fill_x(u, j);
    translate(halo_, field, {cells.x % block_.grid.x.cells(), cells.z});
  }

  Field<Real> field;

 private:
  const Block<Real>& block_;
  FirstTemperature first_;
  Halo<Real> halo_;
};

/// The smallest of some values if they have one sign, and else 0.
template <class Real>
Real least_of_one_sign(Real a, Real b, Real c) {
  const auto smaller = [](Real x, Real y) { return x < y ? x : y; };
  const auto greater = [](Real x, Real y) { return x > y ? x : y; };
  return greater(smaller(smaller(a, b), c), 0) + smaller(greater(greater(a, b), c), 0);
}

}  // namespace wmles
