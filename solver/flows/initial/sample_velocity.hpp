#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// Sets each component on its own faces to formula(component, x, y, z). That describes a flat box,
/// as tall as this one is at its start. A curved grid carries its flux along the lines of the grid.
template <class Real, class Formula>
void sample_velocity(const Block<Real>& block, Velocity<Real>& velocity, Formula formula) {
  const double stretch = block.grid.height() / block.grid.y.length();
  for (int c = 0; c < 3; ++c) {
    for (int j = 0; j < block.ny; ++j) {
      const double y = stretch * block.grid.y.position(block.ranks.y.begin + j, c == 1);
      for (int k = 0; k < block.nz; ++k) {
        const double z = block.grid.z.position(k, c == 2);
        Real* row = velocity.components()[c]->row(j, k);
        for (int i = 0; i < block.nx; ++i) {
          const double x = block.grid.x.position(block.ranks.x.begin + i, c == 0);
          const double gain = c == 0 ? stretch / block.geometry.scale(kFaceOfU, i, j) : 1;
          row[i] = static_cast<Real>(gain * formula(c, x, y, z));
        }
      }
    }
  }
}

}  // namespace wmles
