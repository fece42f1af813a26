#pragma once

#include "solver/mesh/halo.hpp"
#include "solver/mesh/row_loop.hpp"
#include "solver/subgrid/gradient.hpp"

namespace wmles {

template <class Real>
struct Terms {
  Real first, second;
};

/// Evaluates an eddy viscosity in every cell, in two loops over each row. A division or a root at
/// the end of the long first loop would leave the processor waiting.
template <class Real>
class CellSweep {
 public:
  explicit CellSweep(const Block<Real>& block)
      : block_(block), halo_(block.ranks), terms_(block.nx, 1, 2) {}

  /// `terms(row, j, i)` gives two numbers, and `finish(first, second, i)` the result.
  template <class MakeTerms, class Finish>
  void evaluate(const Velocity<Real>& velocity, Field<Real>& field, MakeTerms terms,
                Finish finish) {
    const auto evaluate_row = [&]<class H>(H scales, int j, int k, RowIndex next) {
      const std::ptrdiff_t nx = block_.nx;
      Real *first = terms_.row(0, 0), *second = terms_.row(0, 1), *result = field.row(j, k);
      const Ahead<Real, 4> ahead{velocity.u.row(next.j + 1, next.k),
                                 velocity.v.row(next.j, next.k + 1),
                                 velocity.w.row(next.j + 1, next.k), field.row(next.j, next.k)};
      for_each_cell(nx, ahead,
                    [=, row = GradientRow<Real, H>(block_, velocity, j, k, scales)](auto i) {
                      const Terms<Real> both = terms(row, j, i);
                      first[i] = both.first, second[i] = both.second;
                    });
#pragma omp simd
      for (std::ptrdiff_t i = 0; i < nx; ++i) result[i] = finish(first[i], second[i], i);
      if (block_.ranks.wraps_x()) wrap_row(result, nx, block_.ghosts.x);
      if (block_.ranks.at_inlet()) std::fill_n(result - block_.ghosts.x, block_.ghosts.x, Real{0});
      if (block_.ranks.at_outlet()) std::fill_n(result + nx, block_.ghosts.x, Real{0});
    };
    block_.geometry.vectorised_in(0, [&](auto scales) {
      for (const Range tile : block_.tiles) {
        for (int j = 0; j < block_.ny; ++j) {
          for (int k = tile.begin; k < tile.end(); ++k)
            evaluate_row(scales, j, k, block_.row_after(j, k, tile));
        }
      }
    });
    if (!block_.ranks.wraps_x()) halo_.fill_x({&field}, {0, block_.ny});
    halo_.fill_z(field, {0, block_.ny});
  }

 private:
  const Block<Real>& block_;
  Halo<Real> halo_;
  Field<Real> terms_;
};

}  // namespace wmles
