#pragma once

#include <cmath>
#include <limits>

#include "solver/subgrid/cell_sweep.hpp"
#include "solver/subgrid/subgrid.hpp"

namespace wmles {

/// Vreman's model, nu_t = C sqrt(B / (a:a)). Here a is the velocity gradient, and B is the second
/// invariant of b = a diag(widths^2) a^T, which vanishes in a plain shear.
template <class Real>
class Vreman final : public SubgridModel<Real> {
 public:
  Vreman(const Block<Real>& block, const Settings::Subgrid& settings)
      : sweep_(block), constant_(static_cast<Real>(settings.vreman_constant)) {}

  void update_viscosity(const Velocity<Real>& velocity, Field<Real>& eddy_viscosity) override {
    sweep_.evaluate(velocity, eddy_viscosity,
 [](const GradientRow<Real>& row, int /*j*/, int i) { return invariants(row.gradient(i), row.widths(i)); },
 [constant = constant_](Real b, Real a_a) {
   return constant * std::sqrt((b > 0 ? b : 0) / (a_a + std::numeric_limits<Real>::min()));
 });
  }

 private:
  static Terms<Real> invariants(const Gradient<Real>& a, Vector<Real> widths) {
    const Vector<Real> u = a.u * widths, v = a.v * widths, w = a.w * widths;
    const Real uu = dot(u, u), vv = dot(v, v), ww = dot(w, w);
    const Real uv = dot(u, v), uw = dot(u, w), vw = dot(v, w);
    return {(uu * vv - uv * uv) + (uu * ww - uw * uw) + (vv * ww - vw * vw),
 dot(a.u, a.u) + dot(a.v, a.v) + dot(a.w, a.w)};
  }

  CellSweep<Real> sweep_;
  Real constant_;
};

}  // namespace wmles
