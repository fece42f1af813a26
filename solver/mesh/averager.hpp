#pragma once

#include <numeric>

#include "solver/mesh/block.hpp"

namespace wmles {

/// Averages over the homogeneous directions: the span, and perhaps x.
template <class Real>
class Averager {
 public:
  explicit Averager(const Block<Real>& block)
      : block_(block), stride_(whole_lines<double>(block.nx)), sums_(kMostAtOnce * stride_) {}

  /// Adds this rank's share of the mean over one plane to the column `height` of `means`.
  /// `row(k)` gives a function of i.
  template <class RowFormula>
  void add_plane(Profiles& means, int height, RowFormula row) {
    add_plane_of_each(std::array{&means}, height,
                      [&](int k) { return [value = row(k)](int i, auto add) { add(value(i)); }; });
  }

  /// The same for several means in one pass. The function takes i and `add`, and calls that with a
  /// value for each.
  template <std::size_t kCount, class RowFormula>
  void add_plane_of_each(std::array<Profiles*, kCount> means, int height, RowFormula row) {
    static_assert(kCount <= kMostAtOnce);
    const int nx = block_.nx;
    const std::ptrdiff_t stride = stride_;
    double* sums = sums_.data();
    std::fill_n(sums, kCount * stride, 0.0);
    vectorised([=, nz = block_.nz] {
      for (int k = 0; k < nz; ++k) {
        const auto formula = row(k);
#pragma omp simd
        for (int i = 0; i < nx; ++i) formula(i, Adder{sums + i, stride});
      }
    });
    const double weight = block_.stations.total() / (1.0 * block_.nz * block_.grid.x.cells());
    for (Profiles* mean : means) {
      if (block_.ranks.homogeneous_x) {
        (*mean)(0, height) += weight * std::reduce(sums, sums + nx);
      } else {
        for (int i = 0; i < nx; ++i) (*mean)(block_.ranks.x.begin + i, height) += weight * sums[i];
      }
      sums += stride;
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
  static constexpr std::size_t kMostAtOnce = 10;

  struct Adder {
    double* sum;
    std::ptrdiff_t stride;

    void operator()(auto... values) const {
      double* next = sum;
      ((*next += values, next += stride), ...);
    }
  };

  const Block<Real>& block_;
  std::ptrdiff_t stride_;
  AlignedVector<double> sums_;
};

}  // namespace wmles
