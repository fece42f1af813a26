#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "solver/mesh/block.hpp"

namespace wmles {

/// A mean quantity at each station along x and each height, whole on every rank. A flow that is
/// periodic in x has one station, and any other has one for each cell.
class Profiles {
 public:
  Profiles() = default;
  Profiles(int stations, int heights)
      : stations_(stations), heights_(heights), values_(std::size_t(stations) * heights) {}
  template <class Real>
  explicit Profiles(const Block<Real>& block)
      : Profiles(block.ranks.periodic_x ? 1 : block.grid.x.cells(), block.grid.y.cells()) {}

  int stations() const { return stations_; }
  int heights() const { return heights_; }
  double& operator()(int station, int j) { return values_[std::size_t(station) * heights_ + j]; }
  double operator()(int station, int j) const { return at(station)[j]; }
  std::span<const double> at(int station) const {
    return std::span(values_).subspan(std::size_t(station) * heights_, heights_);
  }
  std::span<double> at(int station) {
    return values().subspan(std::size_t(station) * heights_, heights_);
  }
  /// The station of cell i, which may be a ghost.
  int station_of(int i) const { return std::clamp(i, 0, stations_ - 1); }
  std::span<double> values() { return values_; }
  std::span<const double> values() const { return values_; }

  void clear() { std::fill(values_.begin(), values_.end(), 0.0); }
  /// Moves each value the fraction `weight` of the way to that of `sample`.
  void blend(const Profiles& sample, double weight) {
    for (std::size_t n = 0; n < values_.size(); ++n) {
      values_[n] += weight * (sample.values_[n] - values_[n]);
    }
  }

 private:
  int stations_ = 0;
  int heights_ = 0;
  std::vector<double> values_;
};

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
    const double weight = means.stations() / (1.0 * block_.nz * block_.grid.x.cells());
    for (int i = 0; i < nx; ++i) {
      means(means.station_of(block_.ranks.x.begin + i), height) += weight * sums[i];
    }
  }

  /// Sets `means` on all ranks. `row(j, k)` gives a function of i.
  template <class RowFormula>
  void average(Profiles& means, RowFormula row) {
    means.clear();
    for (int j = 0; j < block_.ny; ++j) {
      add_plane(means, block_.ranks.y.begin + j, [&](int k) { return row(j, k); });
    }
    block_.ranks.world.sum(means.values());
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
