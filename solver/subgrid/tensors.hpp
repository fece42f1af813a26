#pragma once

#include <cmath>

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

  Real squared_norm() const { return dot(u, u) + dot(v, v) + dot(w, w); }
};

template <class Real>
struct Symmetric {
  Real xx, yy, zz, xy, xz, yz;

  friend Symmetric operator*(Real f, Symmetric a) {
    return {f * a.xx, f * a.yy, f * a.zz, f * a.xy, f * a.xz, f * a.yz};
  }
  friend Symmetric operator-(Symmetric a, Symmetric b) {
    return {a.xx - b.xx, a.yy - b.yy, a.zz - b.zz, a.xy - b.xy, a.xz - b.xz, a.yz - b.yz};
  }
  friend Real contract(Symmetric a, Symmetric b) {
    return a.xx * b.xx + a.yy * b.yy + a.zz * b.zz + 2 * (a.xy * b.xy + a.xz * b.xz + a.yz * b.yz);
  }
  Real magnitude() const { return std::sqrt(2 * contract(*this, *this)); }
};

template <class Real>
Symmetric<Real> strain_rate(const Gradient<Real>& a) {
  return {a.u.x, a.v.y, a.w.z, (a.u.y + a.v.x) / 2, (a.u.z + a.w.x) / 2, (a.v.z + a.w.y) / 2};
}

template <class Real>
Symmetric<Real> outer_square(Vector<Real> u) {
  return {u.x * u.x, u.y * u.y, u.z * u.z, u.x * u.y, u.x * u.z, u.y * u.z};
}

}  // namespace wmles
