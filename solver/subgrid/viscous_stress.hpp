#pragma once

#include "solver/mesh/block.hpp"
#include "solver/subgrid/tensors.hpp"

namespace wmles {

/// Stresses and fluxes are kept at this multiple of their value, which saves halving every mean.
inline constexpr int kFluxScale = 4;

/// The stress 2 (nu + nu_t) S, times kFluxScale, on the far sides of the control volumes of a row.
template <class Real>
class ViscousRow {
 public:
  ViscousRow(const Block<Real>& block, const Velocity<Real>& velocity,
             const Field<Real>& eddy_viscosity, Real viscosity, int j, int k)
      : u(velocity.u.around(j, k)),
        v(u.moved_to(velocity.v.row(j, k))),
        w(u.moved_to(velocity.w.row(j, k))),
        nu_t_(u.moved_to(eddy_viscosity.row(j, k))),
        per_dx_of_cells_(block.x.per_width.data()),
        per_dx_(block.x.per_spacing.data()),
        nu_(viscosity),
        per_dy_above_(block.y.per_width[j + 1]),
        per_dy_(block.y.per_spacing[j]),
        per_dz_(block.per_dz) {}

  /// A normal stress lies at the centre of the next cell along its direction. A shear stress lies
  /// on an edge, and takes the viscosities of the four cells that meet there.
  auto at(auto i) const {
    using Value = decltype(u(i));
    const auto normal = [&](Value rise, Value nu_t, auto per_width) {
      return (nu_ + nu_t) * (2 * kFluxScale * per_width) * rise;
    };
    const Value here = 4 * nu_ + nu_t_(i), along_x = here + nu_t_.next(i),
                per_dx = load(per_dx_, i);
    return Symmetric<Value>{
        .xx = normal(u.next(i) - u(i), nu_t_.next(i), load(per_dx_of_cells_, i + 1)),
        .yy = normal(v(i, 1) - v(i), nu_t_(i, 1), per_dy_above_),
        .zz = normal(w(i, 0, 1) - w(i), nu_t_(i, 0, 1), per_dz_),
        .xy = (along_x + nu_t_(i, 1) + nu_t_.next(i, 1)) *
              ((u(i, 1) - u(i)) * per_dy_ + (v.next(i) - v(i)) * per_dx),
        .xz = (along_x + nu_t_(i, 0, 1) + nu_t_.next(i, 0, 1)) *
              ((u(i, 0, 1) - u(i)) * per_dz_ + (w.next(i) - w(i)) * per_dx),
        .yz = (here + nu_t_(i, 0, 1) + nu_t_(i, 1) + nu_t_(i, 1, 1)) *
              ((v(i, 0, 1) - v(i)) * per_dz_ + (w(i, 1) - w(i)) * per_dy_)};
  }

  /// The strain rate S, in the same places.
  Symmetric<Real> strain(std::ptrdiff_t i) const {
    return {.xx = (u(i + 1) - u(i)) * per_dx_of_cells_[i + 1],
            .yy = (v(i, 1) - v(i)) * per_dy_above_,
            .zz = (w(i, 0, 1) - w(i)) * per_dz_,
            .xy = ((u(i, 1) - u(i)) * per_dy_ + (v(i + 1) - v(i)) * per_dx_[i]) / 2,
            .xz = ((u(i, 0, 1) - u(i)) * per_dz_ + (w(i + 1) - w(i)) * per_dx_[i]) / 2,
            .yz = ((v(i, 0, 1) - v(i)) * per_dz_ + (w(i, 1) - w(i)) * per_dy_) / 2};
  }

  Stencil<Real> u, v, w;

 private:
  Stencil<Real> nu_t_;
  const Real *per_dx_of_cells_, *per_dx_;
  Real nu_, per_dy_above_, per_dy_, per_dz_;
};

}  // namespace wmles
