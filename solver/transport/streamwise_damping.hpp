#pragma once

#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

/// An added diffusion of all three components along x, which is 0 in the first cells or in all.
template <class Real>
class StreamwiseDamping {
 public:
  /// `speed(cell)` is the diffusivity over the length of a cell of the whole grid.
  template <class Speed>
  StreamwiseDamping(const Block<Real>& block, Speed speed)
      : speed_(block.ranks.x, 1, [&](int cell) { return kFluxScale * speed(cell); }),
        end_(block.nx) {
    while (begin_ < end_ && speed_[begin_] == 0) ++begin_;
  }

  void add_flux(const Real* values, Real* flux) const {
    const Real* speed = speed_.data();
    const int end = end_;
#pragma omp simd
    for (int i = begin_; i < end; ++i) flux[i] -= speed[i] * (values[i + 1] - values[i]);
  }

 private:
  Line<Real> speed_;
  int begin_ = -1;
  int end_;
};

}  // namespace wmles
