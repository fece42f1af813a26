#pragma once

#include <cmath>
#include <limits>

#include "solver/subgrid/cell_sweep.hpp"

namespace wmles {

/// Vreman's model, nu_t = C sqrt(B / (a:a)). Here a is the velocity gradient, and B is the second
/// invariant of b = a diag(widths^2) a^T, which vanishes in a plain shear.
template <class Real>
struct Vreman {
  static double constant(const Settings::Subgrid& settings) { return settings.vreman_constant; }

  static Terms<Real> terms(const Gradient<Real>& a, Vector<Real> widths) {
    const Vector<Real> u = a.u * widths, v = a.v * widths, w = a.w * widths;
    const Real uu = dot(u, u), vv = dot(v, v), ww = dot(w, w);
    const Real uv = dot(u, v), uw = dot(u, w), vw = dot(v, w);
    return {(uu * vv - uv * uv) + (uu * ww - uw * uw) + (vv * ww - vw * vw), a.squared_norm()};
  }

  static Real finish(Real b, Real a_a) {
    return std::sqrt((b > 0 ? b : 0) / (a_a + std::numeric_limits<Real>::min()));
  }
};

}  // namespace wmles
