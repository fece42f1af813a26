#pragma once

#include "solver/mesh/block.hpp"
#include "solver/subgrid/tensors.hpp"

namespace wmles {

/// What each velocity component changes by across one cell: u.y is du/dy times dy. Most closures
/// need just that, and it costs less than the gradient.
template <class Real>
struct Increments {
  Vector<Real> u, v, w;
  Vector<Real> per_widths;

  Gradient<Real> gradient() const { return {u * per_widths, v * per_widths, w * per_widths}; }
};

/// The velocity and its increments at the cell centres of one row.
template <class Real, class H = FlatScales>
class GradientRow {
 public:
  GradientRow(const Block<Real>& block, const Velocity<Real>& velocity, int j, int k, H scales = {})
      : u_(velocity.u.around(j, k)),
        v_(u_.moved_to(velocity.v.row(j, k))),
        w_(u_.moved_to(velocity.w.row(j, k))),
        h_(scales.in_plane(j)),
        dx_(block.x.width.data()),
        per_dx_(block.x.per_width.data()),
        reach_x_(block.x.reach.data()),
        dy_(block.y.width[j]),
        per_dy_(block.y.per_width[j]),
        reach_y_(block.y.reach[j]),
        per_dz_(block.per_dz) {}

  Increments<Real> increments(std::ptrdiff_t i) const {
    // Twice each component at the centre of a neighbouring cell.
    const auto u = [&](int dj, int dk) { return u_(i - 1, dj, dk) + u_(i, dj, dk); };
    const auto v = [&](int di, int dk) { return v_(i + di, -1, dk) + v_(i + di, 0, dk); };
    const auto w = [&](int di, int dj) { return w_(i + di, dj, -1) + w_(i + di, dj, 0); };
    // Half the angles by which the directions of u and v turn across the cell.
    const auto per_h = h_.per_scale(kCentre, i);
    const auto along_x = dx_[i] / 2 * h_.slope_y(kCentre, i) * per_h;
    const auto along_y = dy_ / 2 * h_.slope_x(kCentre, i) * per_h;
    return {
        {u_(i) - u_(i - 1) + v(0, 0) * along_x, (u(1, 0) - u(-1, 0)) * reach_y_ - v(0, 0) * along_y,
         (u(0, 1) - u(0, -1)) / 4},
        {(v(1, 0) - v(-1, 0)) * reach_x_[i] - u(0, 0) * along_x,
         v_(i) - v_(i, -1) + u(0, 0) * along_y, (v(0, 1) - v(0, -1)) / 4},
        {(w(1, 0) - w(-1, 0)) * reach_x_[i], (w(0, 1) - w(0, -1)) * reach_y_, w_(i) - w_(i, 0, -1)},
        {per_dx_[i] * per_h, per_dy_ * per_h, per_dz_}};
  }

  Gradient<Real> gradient(std::ptrdiff_t i) const { return increments(i).gradient(); }

  Vector<Real> velocity(std::ptrdiff_t i) const {
    return {(u_(i - 1) + u_(i)) / 2, (v_(i, -1) + v_(i)) / 2, (w_(i, 0, -1) + w_(i)) / 2};
  }

 private:
  Stencil<Real> u_, v_, w_;
  H h_;
  const Real *dx_, *per_dx_, *reach_x_;
  Real dy_, per_dy_, reach_y_, per_dz_;
};

}  // namespace wmles
