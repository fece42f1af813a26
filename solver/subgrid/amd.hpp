#pragma once

#include <limits>

#include "solver/subgrid/static_model.hpp"

namespace wmles {

/// The anisotropic minimum-dissipation model, nu_t = C max(-b:S, 0) / (a:a). Here a is the velocity
/// gradient, S its symmetric part, and b = a diag(widths^2) a^T.
template <class Real>
struct AmdFormula {
  static double constant(const Settings::Subgrid& settings) { return settings.amd_constant; }

  static Terms<Real> terms(const Increments<Real>& d) {
    const Gradient<Real> a = d.gradient();
    const Vector<Real> u = d.u, v = d.v, w = d.w;
    const Real normal = dot(u, u) * a.u.x + dot(v, v) * a.v.y + dot(w, w) * a.w.z;
    const Real shear =
        dot(u, v) * (a.u.y + a.v.x) + dot(u, w) * (a.u.z + a.w.x) + dot(v, w) * (a.v.z + a.w.y);
    return {normal + shear, a.squared_norm()};
  }

  static Real finish(Real b_s, Real a_a) {
    return (b_s < 0 ? -b_s : 0) / (a_a + std::numeric_limits<Real>::min());
  }
};

template <class Real>
using Amd = StaticModel<Real, AmdFormula<Real>>;

}  // namespace wmles
