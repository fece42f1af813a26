#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// Fluxes are kept at this multiple of their value, which saves halving every mean.
inline constexpr int kFluxScale = 4;

/// The fluxes of u, v and w through the far faces of their control volumes, along each direction.
template <class Real>
struct Fluxes {
  struct Components {
    Real u, v, w;
  } x, y, z;
};

/// Advection less stress, for the cells of one row. On each edge, the advecting velocity is
/// weighted by area and the advected one is a plain mean.
template <class Real>
class FluxRow {
 public:
  /// `carrier` holds the mean flow, times kFluxScale / 12: row 0 at the height of u and w, and
  /// row 1 at that of v.
  FluxRow(const Block<Real>& block, const Velocity<Real>& velocity,
          const Field<Real>& eddy_viscosity, Real viscosity, const Field<Real>& carrier, int j,
          int k)
      : u_(velocity.u.around(j, k)),
        v_(velocity.v.around(j, k)),
        w_(velocity.w.around(j, k)),
        nu_t_(eddy_viscosity.around(j, k)),
        carrier_(carrier.around(std::max(j, 0), 0)),
        x_(block.x),
        nu_(viscosity),
        per_dy_above_(block.y.per_width[j + 1]),
        per_dy_(block.y.per_spacing[j]),
        skew_y_(block.y.skew[j]),
        per_dz_(block.per_dz) {}

  Fluxes<Real> at(std::ptrdiff_t i) const {
    const Pair u_x = pair(u_(i), u_(i + 1)), u_y = pair(u_(i), u_(i, 1)),
               u_z = pair(u_(i), u_(i, 0, 1));
    const Pair v_x = pair(v_(i), v_(i + 1)), v_y = pair(v_(i), v_(i, 1)),
               v_z = pair(v_(i), v_(i, 0, 1));
    const Pair w_x = pair(w_(i), w_(i + 1)), w_y = pair(w_(i), w_(i, 1)),
               w_z = pair(w_(i), w_(i, 0, 1));
    const Real per_dx = x_.per_spacing[i], skew_x = x_.skew[i];

    // At the centre of the next cell in each direction.
    const auto normal = [&](Pair f, Real nu_t, Real per_width) {
      return f.sum * f.sum - (nu_ + nu_t) * (8 * per_width) * f.rise;
    };
    // On the edges, with the viscosities of the four cells that meet there.
    const Real here = 4 * nu_ + nu_t_(i), along_x = here + nu_t_(i + 1);
    const Real xy =
        (along_x + nu_t_(i, 1) + nu_t_(i + 1, 1)) * (u_y.rise * per_dy_ + v_x.rise * per_dx);
    const Real xz =
        (along_x + nu_t_(i, 0, 1) + nu_t_(i + 1, 0, 1)) * (u_z.rise * per_dz_ + w_x.rise * per_dx);
    const Real yz = (here + nu_t_(i, 0, 1) + nu_t_(i, 1) + nu_t_(i, 1, 1)) *
                    (v_z.rise * per_dz_ + w_y.rise * per_dy_);
    // Twelve times what turns the plain mean into a fourth-order flux.
    const auto widening = [i](const Stencil<Real>& f, Pair near) {
      return near.sum - (f(i - 1) + f(i + 2));
    };

    return {
        .x = {.u = normal(u_x, nu_t_(i + 1), x_.per_width[i + 1]) + carrier_(i) * widening(u_, u_x),
              .v = u_y.weighted(skew_y_) * v_x.sum - xy + carrier_(i, 0, 1) * widening(v_, v_x),
              .w = u_z.sum * w_x.sum - xz + carrier_(i) * widening(w_, w_x)},
        .y = {.u = v_x.weighted(skew_x) * u_y.sum - xy,
              .v = normal(v_y, nu_t_(i, 1), per_dy_above_),
              .w = v_z.sum * w_y.sum - yz},
        .z = {.u = w_x.weighted(skew_x) * u_z.sum - xz,
              .v = w_y.weighted(skew_y_) * v_z.sum - yz,
              .w = normal(w_z, nu_t_(i, 0, 1), per_dz_)}};
  }

 private:
  /// A value and its next neighbour.
  struct Pair {
    Real sum, rise;

    /// Twice their mean, weighted by the widths of their cells.
    Real weighted(Real skew) const { return sum + skew * rise; }
  };
  static Pair pair(Real near, Real far) { return {near + far, far - near}; }

  struct AlongX {
    explicit AlongX(const Metrics<Real>& x)
        : per_width(x.per_width.data()), per_spacing(x.per_spacing.data()), skew(x.skew.data()) {}
    const Real *per_width, *per_spacing, *skew;
  };

  Stencil<Real> u_, v_, w_, nu_t_, carrier_;
  AlongX x_;
  Real nu_, per_dy_above_, per_dy_, skew_y_, per_dz_;
};

}  // namespace wmles
