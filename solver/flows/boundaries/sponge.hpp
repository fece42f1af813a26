#pragma once

#include <cmath>

#include "solver/transport/streamwise_damping.hpp"

namespace wmles {

/// Diffusion that rises over the last cells before an outlet, if there is one. It absorbs the
/// two-cell waves that the outlet would send upstream.
template <class Real>
StreamwiseDamping<Real> outlet_sponge(const Block<Real>& block, const Scales& scales) {
  const int cells = block.grid.x.cells();
  const double zone = std::min(24, cells / 8 + 1);
  const double strongest = block.ranks.periodic_x ? 0 : 0.1 * scales.velocity;
  return {block, [=](int i) {
            return strongest * std::pow(std::max(1 - (cells - 1 - i) / zone, 0.0), 2);
          }};
}

}  // namespace wmles
