#pragma once

#include <climits>

#include "solver/transport/fluxes.hpp"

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

  /// Gives a function of i, which adds it to the fluxes along x of a row.
  auto flux(ComponentRows<Real> rows) const {
    return
        [rows, speed = speed_.data(), begin = begin_ < end_ ? begin_ : INT_MAX](auto i, auto& x) {
          if (i.first + i.kCount <= begin) return;
          const auto here = rows.at(i), next = rows.at(i + 1);
          x.u -= load(speed, i) * (next.u - here.u);
          x.v -= load(speed, i) * (next.v - here.v);
          x.w -= load(speed, i) * (next.w - here.w);
        };
  }

 private:
  Line<Real> speed_;
  int begin_ = -1;
  int end_;
};

}  // namespace wmles
