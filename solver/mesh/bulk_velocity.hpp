#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// The sum of the bulk velocities through some cross-sections: the first `sections` of each rank.
/// Each is a flow rate over the height at the start of the box. All ranks call it together.
template <class Real>
double sum_of_bulk_velocities(const Block<Real>& block, const Field<Real>& u, int sections) {
  const double flux = block.geometry.with_scales([&](auto scales) {
    double sum = 0;
    for (int j = 0; j < block.ny; ++j) {
      const double dy = block.grid.y.width(block.ranks.y.begin + j);
      const auto h = scales.in_plane(j);
      for (int k = 0; k < block.nz; ++k) {
        for (int i = 0; i < sections; ++i) sum += dy * h.scale(kFaceOfU, i) * u.row(j, k)[i];
      }
    }
    return sum;
  });
  return block.ranks.world.sum(flux) / (block.grid.height() * block.nz);
}

/// Of a divergence-free flow between two walls, where all cross-sections carry the same flow rate.
/// Inlined, the loop over one section folds away.
template <class Real>
[[gnu::flatten]] double bulk_velocity(const Block<Real>& block, const Field<Real>& u) {
  return sum_of_bulk_velocities(block, u, block.ranks.x.begin == 0 ? 1 : 0);
}

}  // namespace wmles
