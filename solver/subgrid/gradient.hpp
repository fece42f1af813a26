#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

template <class Real>
struct Vector {
  Real x, y, z;

  friend Real dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
  friend Vector operator*(Vector a, Vector b) { return {a.x * b.x, a.y * b.y, a.z * b.z}; }
};

/// The gradient of each velocity component: u.y is du/dy.
template <class Real>
struct Gradient {
  Vector<Real> u, v, w;
};

/// The velocity gradient at the cell centres of one row.
template <class Real>
class GradientRow {
 public:
  GradientRow(const Block<Real>& block, const Velocity<Real>& velocity, int j, int k)
      : u_(velocity.u.around(j, k)),
        v_(velocity.v.around(j, k)),
        w_(velocity.w.around(j, k)),
        dx_(block.x.width.data()),
        per_dx_(block.x.per_width.data()),
        per_2dx_(block.x.per_two_spacings.data()),
        dy_(block.y.width[j]),
        per_dy_(block.y.per_width[j]),
        per_4dy_(block.y.per_two_spacings[j] / 2),
        dz_(block.dz),
        per_dz_(block.per_dz) {}

  [[gnu::always_inline]] Gradient<Real> gradient(int i) const {
    // Twice each component at the centre of a neighbouring cell.
    const auto u = [&](int dj, int dk) { return u_(i - 1, dj, dk) + u_(i, dj, dk); };
    const auto v = [&](int di, int dk) { return v_(i + di, -1, dk) + v_(i + di, 0, dk); };
    const auto w = [&](int di, int dj) { return w_(i + di, dj, -1) + w_(i + di, dj, 0); };
    const Real per_4dx = per_2dx_[i] / 2, per_4dz = per_dz_ / 4;
    return {{(u_(i) - u_(i - 1)) * per_dx_[i], (u(1, 0) - u(-1, 0)) * per_4dy_,
             (u(0, 1) - u(0, -1)) * per_4dz},
            {(v(1, 0) - v(-1, 0)) * per_4dx, (v_(i) - v_(i, -1)) * per_dy_,
             (v(0, 1) - v(0, -1)) * per_4dz},
            {(w(1, 0) - w(-1, 0)) * per_4dx, (w(0, 1) - w(0, -1)) * per_4dy_,
             (w_(i) - w_(i, 0, -1)) * per_dz_}};
  }

  Vector<Real> velocity(int i) const {
    return {(u_(i - 1) + u_(i)) / 2, (v_(i, -1) + v_(i)) / 2, (w_(i, 0, -1) + w_(i)) / 2};
  }
  Vector<Real> widths(int i) const { return {dx_[i], dy_, dz_}; }

 private:
  Stencil<Real> u_, v_, w_;
  const Real *dx_, *per_dx_, *per_2dx_;
  Real dy_, per_dy_, per_4dy_, dz_, per_dz_;
};

}  // namespace wmles
