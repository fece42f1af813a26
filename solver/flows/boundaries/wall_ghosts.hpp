#pragma once

#include "solver/mesh/block.hpp"
#include "solver/parallel/side.hpp"

namespace wmles {

/// Sets u and w behind the walls. The momentum equation takes the wall stress instead, so these
/// only give the subgrid model its strain in the wall cell. Over a modelled wall that strain must
/// be one-sided, since the grid does not resolve the fall of the velocity to zero.
template <class Real>
void fill_wall_ghosts(const Block<Real>& block, const Settings::Wall& wall,
                      Velocity<Real>& velocity) {
  const double reach = block.grid.y.spacing(-1) / block.grid.y.spacing(0);
  const Real of_second = wall.modelled() ? -reach : 0;
  const Real of_first = wall.model == kNoSlip ? -1 : 1 - of_second;
  for (const Side side : {kLower, kUpper}) {
    if (!touches_wall(block.ranks, side)) continue;
    const int j = side == kLower ? 0 : block.ny - 1;
    const int inward = side == kLower ? 1 : -1;
    for (Field<Real>* field : {&velocity.u, &velocity.w}) {
      const Real *first = field->plane(j), *second = field->plane(j + inward);
      Real* ghost = field->plane(j - inward);
      const std::ptrdiff_t count = field->plane_stride();
#pragma omp simd
      for (std::ptrdiff_t n = 0; n < count; ++n) {
        ghost[n] = of_first * first[n] + of_second * second[n];
      }
    }
  }
}

}  // namespace wmles
