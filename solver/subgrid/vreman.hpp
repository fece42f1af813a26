#pragma once

#include <cmath>
#include <limits>

#include "solver/subgrid/static_model.hpp"

namespace wmles {

/// Vreman's model, nu_t = C sqrt(B / (a:a)). Here a is the velocity gradient, and B is the second
/// invariant of b = a diag(widths^2) a^T, which vanishes in a plain shear.
template <class Real>
struct VremanFormula {
  static double constant(const Settings::Subgrid& settings) { return settings.vreman_constant; }

  // b = d d^T has the invariants of d^T d, whose diagonal gives a:a as well.
  static Terms<Real> terms(const Increments<Real>& d) {
    const Vector<Real> x{d.u.x, d.v.x, d.w.x}, y{d.u.y, d.v.y, d.w.y}, z{d.u.z, d.v.z, d.w.z};
    const Real xx = dot(x, x), yy = dot(y, y), zz = dot(z, z);
    const Real xy = dot(x, y), xz = dot(x, z), yz = dot(y, z);
    return {xx * (yy + zz) + yy * zz - xy * xy - xz * xz - yz * yz,
            dot(Vector<Real>{xx, yy, zz}, d.per_widths * d.per_widths)};
  }

  static Real finish(Real b, Real a_a) {
    return std::sqrt((b > 0 ? b : 0) / (a_a + std::numeric_limits<Real>::min()));
  }
};

template <class Real>
using Vreman = StaticModel<Real, VremanFormula<Real>>;

}  // namespace wmles
