#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

enum class BehindWall { kExtrapolated, kOpposed, kLevel };

inline BehindWall behind(const Settings::Wall& wall) {
  if (wall.modelled()) return BehindWall::kExtrapolated;
  return wall.model == kNoSlip ? BehindWall::kOpposed : BehindWall::kLevel;
}

/// Sets the velocity behind the walls. The momentum equation takes the wall stress instead, so
/// these only give the subgrid model its strain in the wall cell. Over a modelled wall that strain
/// must be one-sided, since the grid does not resolve the fall of the velocity to zero.
template <class Real>
void fill_wall_ghosts(const Block<Real>& block, BehindWall kind, const PerWall& wall_velocities,
                      Velocity<Real>& velocity) {
  const auto combine = [](Field<Real>& field, int ghost, Real of_first, int first, Real of_second,
                          int second, Real offset = 0) {
    const Real *a = field.plane(first), *b = field.plane(second);
    Real* result = field.plane(ghost);
    const std::ptrdiff_t count = field.plane_stride();
#pragma omp simd
    for (std::ptrdiff_t n = 0; n < count; ++n)
      result[n] = of_first * a[n] + of_second * b[n] + offset;
  };
  const Axis& y = block.grid.y;
  for (const Side side : {kLower, kUpper}) {
    if (!block.ranks.touches(side)) continue;
    const int j = side == kLower ? 0 : block.ny - 1, inward = side == kLower ? 1 : -1;
    const int on_wall = side == kLower ? -1 : j;  // the plane of v
    for (int depth = 1; depth <= block.ghosts.y; ++depth) {
      const int ghost = j - depth * inward, mirror = j + (depth - 1) * inward;
      const Real slope = -depth * y.spacing(-1) / y.spacing(0);
      for (Field<Real>* field : {&velocity.u, &velocity.w}) {
        if (kind == BehindWall::kExtrapolated) {
          combine(*field, ghost, 1 - slope, j, slope, j + inward);
        } else if (kind == BehindWall::kOpposed) {
          const Planar own = wall_velocities[side];
          combine(*field, ghost, -1, mirror, 0, mirror, 2 * (field == &velocity.u ? own.x : own.z));
        } else {
          combine(*field, ghost, 1, mirror, 0, mirror);
        }
      }
      if (depth == block.ghosts.y) continue;
      combine(velocity.v, on_wall - depth * inward, -1, on_wall + depth * inward, 2, on_wall);
    }
  }
}

}  // namespace wmles
