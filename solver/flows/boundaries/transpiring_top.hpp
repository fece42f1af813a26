#pragma once

#include "solver/flows/boundaries/top.hpp"

namespace wmles {

/// A given V(x) through the top, or none.
class TranspiringTop final : public Top {
 public:
  explicit TranspiringTop(const Setup& setup) : Top(setup) {
    const Axis& x = grid_.x;
    for (int i = 0; i < x.cells(); ++i) {
      const auto& given = setup.settings.transpiration;
      flux_[i + 1] = flux_[i] - (given ? given(grid_.on_wall(i, kUpper).real()) : 0) * widths_[i];
      // U_e follows from the growth, and feeding it back at once is unstable.
      guess_.march(flux_[i + 1] / guess_.open_height(i), flux_[i] / flux_[i + 1]);
    }
  }
};

}  // namespace wmles
