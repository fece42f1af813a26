#pragma once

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
  explicit CellSweep(const Block<Real>& block) : block_(block), second_(block.nx) {}

  /// `terms(row, j, i)` gives two numbers, and `finish(first, second, i)` the result.
  template <class MakeTerms, class Finish>
  [[gnu::flatten]] void evaluate(const Velocity<Real>& velocity, Field<Real>& field,
                                 MakeTerms terms, Finish finish) {
    const int nx = block_.nx;
    Real* second = second_.data();
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        const GradientRow<Real> row(block_, velocity, j, k);
        Real* result = field.row(j, k);
        velocity.u.prefetch(j + 1, k + 1);
        velocity.v.prefetch(j, std::min(k + 2, block_.nz));
        const auto store = [&](int i, Terms<Real> both) {
          result[i] = both.first;
          second[i] = both.second;
        };
#pragma omp simd
        for (int i = 0; i < nx; ++i) store(i, terms(row, j, i));
        velocity.w.prefetch(j + 1, k + 1);
        field.prefetch(j, k + 1);
#pragma omp simd
        for (int i = 0; i < nx; ++i) result[i] = finish(result[i], second[i], i);
      }
    }
  }

 private:
  const Block<Real>& block_;
  AlignedVector<Real> second_;
};

}  // namespace wmles
