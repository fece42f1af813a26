#pragma once

#include <cmath>

#include "solver/wall/sampler.hpp"

namespace wmles {

/// u and w at the matching height of one wall and relative to it, after the time filter if the case
/// has one.
template <class Real>
class FilteredSample {
 public:
  FilteredSample(const Block<Real>& block, Side side, double filter_time)
      : block_(block),
        side_(side),
        filter_time_(filter_time),
        sampler_(block, side),
        values_(block.make_sheets(2, side)),
        fresh_(block.make_sheets(filter_time > 0 ? 2 : 0, side)) {}

  void set_heights(const Layers& stations) { sampler_.set_heights(stations); }

  /// All ranks call it together. `elapsed` is the time since the last sample, if there is one.
  void update(const Velocity<Real>& velocity, Planar wall, std::optional<double> elapsed) {
    const bool filters = elapsed && filter_time_ > 0;
    Field<Real>& sample = filters ? fresh_ : values_;
    sampler_.sample({&velocity.u, &velocity.w}, sample);
    if (!block_.ranks.touches(side_)) return;
    subtract(sample, 0, static_cast<Real>(wall.x));
    subtract(sample, 1, static_cast<Real>(wall.z));
    if (filters) blend(-std::expm1(-*elapsed / filter_time_));
  }

  /// On their own faces, with one ghost all round.
  Stencil<Real> u(int k) const { return values_.around(0, k); }
  Stencil<Real> w(int k) const { return values_.around(1, k); }

  void exchange_state(Archive& archive) {
    // With its ghosts, which neighbouring ranks hold alike.
    const int rows = block_.nz + 2;
    archive.array(side_ == kLower ? "wall/lower_sample" : "wall/upper_sample",
                  {.memory = values_.plane(0),
                   .memory_shape = {2, rows, values_.row_stride()},
                   .memory_start = {0, 0, 0},
                   .whole_shape = {2, rows, block_.grid.x.cells() + 2},
                   .whole_start = {0, 0, block_.ranks.x.begin},
                   .count = {block_.ranks.touches(side_) ? 2 : 0, rows, block_.nx + 2}});
  }

 private:
  void subtract(Field<Real>& sample, int plane, Real speed) const {
    for (int k = -1; k <= block_.nz && speed != 0; ++k) {
      Real* row = sample.row(plane, k);
      for (int i = -1; i <= block_.nx; ++i) row[i] -= speed;
    }
  }

  void blend(Real weight) {
    const Real* fresh = fresh_.plane(0);
    Real* filtered = values_.plane(0);
    const std::ptrdiff_t count = 2 * fresh_.plane_stride();
#pragma omp simd
    for (std::ptrdiff_t n = 0; n < count; ++n) filtered[n] += weight * (fresh[n] - filtered[n]);
  }

  const Block<Real>& block_;
  Side side_;
  double filter_time_;
  Sampler<Real> sampler_;
  Field<Real> values_;
  Field<Real> fresh_;
};

}  // namespace wmles
