#pragma once

#include <cmath>
#include <limits>

#include "solver/subgrid/gradient.hpp"
#include "solver/subgrid/subgrid.hpp"

namespace wmles {

/// Vreman's model, nu_t = C sqrt(B / (a:a)). Here a is the velocity gradient, and B is the second
/// invariant of b = a diag(widths^2) a^T, which vanishes in a plain shear.
template <class Real>
class Vreman final : public SubgridModel<Real> {
 public:
  Vreman(const Block<Real>& block, const Settings::Subgrid& settings)
      : block_(block), constant_(static_cast<Real>(settings.vreman_constant)) {}

  void update_viscosity(const Velocity<Real>& velocity, Field<Real>& eddy_viscosity) override {
    evaluate_cells(block_, velocity, eddy_viscosity,
                   [constant = constant_](const GradientRow<Real>& row, int /*j*/, int i) {
                     return constant * formula(row.gradient(i), row.widths(i));
                   });
  }

 private:
  static Real formula(const Gradient<Real>& a, Vector<Real> widths) {
    const Vector<Real> u = a.u * widths, v = a.v * widths, w = a.w * widths;
    const Real uu = dot(u, u), vv = dot(v, v), ww = dot(w, w);
    const Real uv = dot(u, v), uw = dot(u, w), vw = dot(v, w);
    const Real invariant = uu * vv - uv * uv + uu * ww - uw * uw + vv * ww - vw * vw;
    const Real norm = dot(a.u, a.u) + dot(a.v, a.v) + dot(a.w, a.w);
    return std::sqrt((invariant > 0 ? invariant : 0) / (norm + std::numeric_limits<Real>::min()));
  }

  const Block<Real>& block_;
  Real constant_;
};

}  // namespace wmles
