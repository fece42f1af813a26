#pragma once

#include "solver/mesh/block.hpp"
#include "solver/subgrid/tensors.hpp"

namespace wmles {

/// Stresses and fluxes are kept at this multiple of their value, which saves halving every mean.
inline constexpr int kFluxScale = 4;

/// The stress 2 (nu + nu_t) S, times kFluxScale, on the far sides of the control volumes of a row.
template <class Real, class H = FlatScales>
class ViscousRow {
 public:
  /// Only a curved grid reads the row of v under this one. A sweep that has already advanced that
  /// gives a copy as `v_below`.
  ViscousRow(const Block<Real>& block, const Velocity<Real>& velocity,
             const Field<Real>& eddy_viscosity, Real viscosity, int j, int k, H scales = {},
             const Real* v_below = nullptr)
      : u(velocity.u.around(j, k)),
        v(u.moved_to(velocity.v.row(j, k))),
        w(u.moved_to(velocity.w.row(j, k))),
        nu_t_(u.moved_to(eddy_viscosity.row(j, k))),
        v_below_(v_below != nullptr ? v_below : velocity.v.row(std::max(j - 1, -1), k)),
        h_(scales.in_plane(j)),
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
    const Value here = 4 * nu_ + nu_t_(i), along_x = here + nu_t_.next(i);
    return Symmetric<Value>{
        .xx = normal(u.next(i) - u(i), nu_t_.next(i),
                     load(per_dx_of_cells_, i + 1) * h_.per_scale(kCentre, i + 1)) +
              twice_viscosity(nu_t_.next(i)) * spreading_x(i + 1, 0),
        .yy = normal(v(i, 1) - v(i), nu_t_(i, 1), per_dy_above_ * h_.per_scale(kCentre, i, 1)) +
              twice_viscosity(nu_t_(i, 1)) * spreading_y(i, 1),
        .zz = normal(w(i, 0, 1) - w(i), nu_t_(i, 0, 1), per_dz_),
        .xy = (along_x + nu_t_(i, 1) + nu_t_.next(i, 1)) * shear_xy(i),
        .xz = (along_x + nu_t_(i, 0, 1) + nu_t_.next(i, 0, 1)) * shear_xz(i),
        .yz = (here + nu_t_(i, 0, 1) + nu_t_(i, 1) + nu_t_(i, 1, 1)) * shear_yz(i)};
  }

  /// The two that a curved grid needs too: xx where `at` has yy, and the reverse.
  auto xx_above(auto i) const {
    const auto per_width = load(per_dx_of_cells_, i) * h_.per_scale(kCentre, i, 1);
    return twice_viscosity(nu_t_(i, 1)) * ((u(i, 1) - u(i - 1, 1)) * per_width + spreading_x(i, 1));
  }
  auto yy_ahead(auto i, Real per_dy) const {
    const auto per_width = per_dy * h_.per_scale(kCentre, i + 1);
    return twice_viscosity(nu_t_.next(i)) *
           ((v.next(i) - load(v_below_, i + 1)) * per_width + spreading_y(i + 1, 0));
  }

  /// The strain rate S, in the places of `at`.
  Symmetric<Real> strain(std::ptrdiff_t i) const {
    return {
        .xx = (u(i + 1) - u(i)) * per_dx_of_cells_[i + 1] * h_.per_scale(kCentre, i + 1) +
              spreading_x(i + 1, 0),
        .yy = (v(i, 1) - v(i)) * per_dy_above_ * h_.per_scale(kCentre, i, 1) + spreading_y(i, 1),
        .zz = (w(i, 0, 1) - w(i)) * per_dz_,
        .xy = shear_xy(i) / 2,
        .xz = shear_xz(i) / 2,
        .yz = shear_yz(i) / 2};
  }

  Stencil<Real> u, v, w;

 private:
  auto twice_viscosity(auto nu_t) const { return 2 * kFluxScale * (nu_ + nu_t); }

  /// What S_xx and S_yy gain at the centre of a cell where the lines of the grid spread.
  auto spreading_x(auto i, int dj) const {
    const auto mean_v = (v(i, dj) + (dj == 0 ? load(v_below_, i) : v(i))) / 2;
    return mean_v * h_.slope_y(kCentre, i, dj) * h_.per_area(kCentre, i, dj);
  }
  auto spreading_y(auto i, int dj) const {
    return (u(i - 1, dj) + u(i, dj)) / 2 * h_.slope_x(kCentre, i, dj) * h_.per_area(kCentre, i, dj);
  }

  /// Twice the shear strains.
  auto shear_xy(auto i) const {
    const auto per_area = h_.per_area(kCorner, i);
    return ((u(i, 1) - u(i)) * per_dy_ + (v.next(i) - v(i)) * load(per_dx_, i)) *
               h_.per_scale(kCorner, i) -
           (u(i) + u(i, 1)) / 2 * h_.slope_y(kCorner, i) * per_area -
           (v(i) + v.next(i)) / 2 * h_.slope_x(kCorner, i) * per_area;
  }
  auto shear_xz(auto i) const {
    return (u(i, 0, 1) - u(i)) * per_dz_ +
           (w.next(i) - w(i)) * (load(per_dx_, i) * h_.per_scale(kFaceOfU, i));
  }
  auto shear_yz(auto i) const {
    return (v(i, 0, 1) - v(i)) * per_dz_ + (w(i, 1) - w(i)) * (per_dy_ * h_.per_scale(kFaceOfV, i));
  }

  Stencil<Real> nu_t_;
  const Real* v_below_;
  H h_;
  const Real *per_dx_of_cells_, *per_dx_;
  Real nu_, per_dy_above_, per_dy_, per_dz_;
};

}  // namespace wmles
