#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "solver/mesh/block.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {

/// Damps what varies along z, in two ways: a filter of sixth order takes the shortest waves, and a
/// drag takes all waves alike. Neither changes a mean over the span.
template <class Real>
class SpanwiseDamping {
 public:
  explicit SpanwiseDamping(const Block<Real>& block)
      : block_(block),
        filter_(block.nx),
        drag_(block.nx, block.ny, 1),
        drags_(block.ny),
        loss_(block.nx, 1, block.nz + 1) {}

  /// `filter(cell)` is the rate at which the wave of two cells decays, and `drag(cell)(height)`
  /// that of any wave. They take the numbers that cells have in the whole grid.
  void set_rates(auto filter, auto drag) {
    active_ = true;
    const Decomposition& ranks = block_.ranks;
    std::fill(drags_.begin(), drags_.end(), false);
    for (int i = 0; i < block_.nx; ++i) {
      filter_[i] = filter(ranks.x.begin + i);
      const auto column = drag(ranks.x.begin + i);
      for (int j = 0; j < block_.ny; ++j) {
        drag_.row(j, 0)[i] = column(ranks.y.begin + j);
        if (drag_.row(j, 0)[i] > 0) drags_[j] = true;
      }
    }
  }
  bool active() const { return active_; }

  /// Of the ghosts, it renews only those of a whole periodic row.
  void apply(Velocity<Real>& velocity, double duration) const {
    if (!active()) return;
    const During during(Phase::kSubgrid);
    for (Field<Real>* field : velocity.components()) {
      for (int j = 0; j < block_.ny; ++j) {
        const Field<Real>& loss = find_loss(*field, j, duration, kGreatestShare, drags_[j]);
        vectorised([&, nx = block_.nx] {
          for (int k = 0; k < block_.nz; ++k) {
            Real* row = field->row(j, k);
            const Real* lost = loss.row(0, k);
#pragma omp simd
            for (int i = 0; i < nx; ++i) row[i] -= lost[i];
            if (block_.ranks.wraps_x()) wrap_row(row, nx, block_.ghosts.x);
          }
        });
      }
    }
  }

  /// The rate at which it takes the energy of plane j, as a function of k that gives one of i. That
  /// holds in the mean over the span, and until the next call.
  auto dissipation(const Field<Real>& field, int j) const {
    return [&field, j, &loss = find_loss(field, j, 1, std::numeric_limits<Real>::max(), true),
            nz = block_.nz](int k) {
      return [row = field.row(j, k), lost = loss.row(0, k), mean = loss.row(0, nz)](int i) {
        return (row[i] - mean[i]) * lost[i];
      };
    };
  }

 private:
  /// Of each of the two, so that no step can reverse a wave.
  static constexpr Real kGreatestShare = 0.5;

  /// What plane j loses in the time `duration`. One more row holds the mean over the span,
  /// or 0 without it.
  const Field<Real>& find_loss(const Field<Real>& field, int j, Real duration, Real most,
                               bool with_mean) const {
    vectorised([&, duration, most, with_mean, nx = block_.nx, nz = block_.nz,
                filter = filter_.data(), drag = drag_.row(j, 0), mean = loss_.row(0, block_.nz)] {
      std::fill_n(mean, nx, Real{0});
      for (int k = 0; with_mean && k < nz; ++k) {
        const Real *row = field.row(j, k), weight = Real(1) / nz;
#pragma omp simd
        for (int i = 0; i < nx; ++i) mean[i] += weight * row[i];
      }
      for (int k = 0; k < nz; ++k) {
        std::array<const Real*, 7> f;
        for (int n = 0; n < 7; ++n) f[n] = field.row(j, (k + n + 3 * nz - 3) % nz);
        Real* lost = loss_.row(0, k);
#pragma omp simd
        for (int i = 0; i < nx; ++i) {
          const auto bend = [&](int n) { return 2 * f[3][i] - (f[3 - n][i] + f[3 + n][i]); };
          const auto share = [&](Real rate) {
            return duration * rate < most ? duration * rate : most;
          };
          lost[i] = share(filter[i]) / 64 * (15 * bend(1) - 6 * bend(2) + bend(3)) +
                    share(drag[i]) * (f[3][i] - mean[i]);
        }
      }
    });
    return loss_;
  }

  const Block<Real>& block_;
  AlignedVector<Real> filter_;
  Field<Real> drag_;
  std::vector<bool> drags_;  ///< whether a plane has any
  mutable Field<Real> loss_;
  bool active_ = false;
};

}  // namespace wmles
