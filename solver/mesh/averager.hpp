#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// Averages over the homogeneous directions: the span, and x too where it is periodic.
template <class Real>
class Averager {
 public:
  explicit Averager(const Block<Real>& block) : block_(block), sums_(block.nx) {}

  /// Adds this rank's share of the mean over one plane to the column `height` of `means`.
  /// `row(k)` gives a function of i.
  template <class RowFormula>
  void add_plane(Profiles& means, int height, RowFormula row) {
    const int nx = block_.nx;
    double* sums = sums_.data();
    std::fill_n(sums, nx, 0.0);
    vectorised([=, nz = block_.nz] {
      for (int k = 0; k < nz; ++k) {
        const auto value = row(k);
#pragma omp simd
        for (int i = 0; i < nx; ++i) sums[i] += value(i);
      }
    });
    const double weight = block_.stations.total() / (1.0 * block_.nz * block_.grid.x.cells());
    for (int i = 0; i < nx; ++i) {
      means(block_.stations.of_cell(block_.ranks.x.begin + i), height) += weight * sums[i];
    }
  }

  /// All ranks call it together. `row(j, k)` gives a function of i.
  template <class RowFormula>
  void average(Profiles& means, RowFormula row) {
    means.clear();
    for (int j = 0; j < block_.ny; ++j) {
      add_plane(means, block_.ranks.y.begin + j, [&](int k) { return row(j, k); });
    }
    block_.stations.sum_shares(means.values());
  }

  /// The mean of u and of v at the cell centres.
  void average_velocity(const Velocity<Real>& velocity, Profiles& mean_u, Profiles& mean_v) {
    average(mean_u, [&](int j, int k) {
      return [u = velocity.u.around(j, k)](int i) { return (u(i - 1) + u(i)) / 2; };
    });
    average(mean_v, [&](int j, int k) {
      return [v = velocity.v.around(j, k)](int i) { return (v(i, -1) + v(i)) / 2; };
    });
  }

 private:
  const Block<Real>& block_;
  AlignedVector<double> sums_;
};

}  // namespace wmles
