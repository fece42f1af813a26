#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// Sets each component on its own faces to formula(component, x, y, z).
template <class Real, class Formula>
void sample_velocity(const Block<Real>& block, Velocity<Real>& velocity, Formula formula) {
  const auto position = [](const Axis& axis, int cell, bool on_face) {
    return on_face ? axis.face(cell + 1) : axis.centre(cell);
  };
  for (int c = 0; c < 3; ++c) {
    for (int j = 0; j < block.ny; ++j) {
      const double y = position(block.grid.y, block.ranks.y.begin + j, c == 1);
      for (int k = 0; k < block.nz; ++k) {
        const double z = position(block.grid.z, k, c == 2);
        Real* row = velocity.components()[c]->row(j, k);
        for (int i = 0; i < block.nx; ++i) {
          const double x = position(block.grid.x, block.ranks.x.begin + i, c == 0);
          row[i] = static_cast<Real>(formula(c, x, y, z));
        }
      }
    }
  }
}

}  // namespace wmles
