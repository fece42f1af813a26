#pragma once

#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

/// The fluxes of u, v and w through the far faces of their control volumes, along each direction.
template <class Real>
struct Fluxes {
  struct Components {
    Real u, v, w;
  } x, y, z;
};

/// Advection less viscous stress, times kFluxScale, for the cells of one row. On each edge, the
/// advecting velocity is weighted by area and the advected one is a plain mean.
template <class Real>
class FluxRow {
 public:
  FluxRow(const Block<Real>& block, const Velocity<Real>& velocity,
          const Field<Real>& eddy_viscosity, Real viscosity, int j, int k)
      : viscous_(block, velocity, eddy_viscosity, viscosity, j, k),
        skew_x_(block.x.skew.data()),
        skew_y_(block.y.skew[j]) {}

  Fluxes<Real> at(std::ptrdiff_t i) const {
    const Stencil<Real>&u = viscous_.u, &v = viscous_.v, &w = viscous_.w;
    const Pair u_x = pair(u(i), u(i + 1)), u_y = pair(u(i), u(i, 1)), u_z = pair(u(i), u(i, 0, 1));
    const Pair v_x = pair(v(i), v(i + 1)), v_y = pair(v(i), v(i, 1)), v_z = pair(v(i), v(i, 0, 1));
    const Pair w_x = pair(w(i), w(i + 1)), w_y = pair(w(i), w(i, 1)), w_z = pair(w(i), w(i, 0, 1));
    const Real skew_x = skew_x_[i];
    const auto [xx, yy, zz, xy, xz, yz] = viscous_.at(i);

    return {.x = {.u = u_x.sum * u_x.sum - xx,
                  .v = u_y.weighted(skew_y_) * v_x.sum - xy,
                  .w = u_z.sum * w_x.sum - xz},
            .y = {.u = v_x.weighted(skew_x) * u_y.sum - xy,
                  .v = v_y.sum * v_y.sum - yy,
                  .w = v_z.sum * w_y.sum - yz},
            .z = {.u = w_x.weighted(skew_x) * u_z.sum - xz,
                  .v = w_y.weighted(skew_y_) * v_z.sum - yz,
                  .w = w_z.sum * w_z.sum - zz}};
  }

 private:
  /// A value and its next neighbour.
  struct Pair {
    Real sum, rise;

    /// Twice their mean, weighted by the widths of their cells.
    Real weighted(Real skew) const { return sum + skew * rise; }
  };
  static Pair pair(Real near, Real far) { return {near + far, far - near}; }

  ViscousRow<Real> viscous_;
  const Real* skew_x_;
  Real skew_y_;
};

}  // namespace wmles
