#pragma once

#include <limits>

#include "solver/subgrid/cell_sweep.hpp"
#include "solver/subgrid/subgrid.hpp"

namespace wmles {

/// The anisotropic minimum-dissipation model, nu_t = C max(-b:S, 0) / (a:a). Here a is the velocity
/// gradient, S its symmetric part, and b = a diag(widths^2) a^T.
template <class Real>
class Amd final : public SubgridModel<Real> {
 public:
  Amd(const Block<Real>& block, const Settings::Subgrid& settings)
      : sweep_(block), constant_(static_cast<Real>(settings.amd_constant)) {}

  void update_viscosity(const Velocity<Real>& velocity, Field<Real>& eddy_viscosity) override {
    sweep_.evaluate(
        velocity, eddy_viscosity,
        [](const GradientRow<Real>& row, int /*j*/, int i) { return invariants(row.gradient(i), row.widths(i)); },
        [constant = constant_](Real b_s, Real a_a) {
          return constant * (b_s < 0 ? -b_s : 0) / (a_a + std::numeric_limits<Real>::min());
        });
  }

 private:
  static Terms<Real> invariants(const Gradient<Real>& a, Vector<Real> widths) {
    const Vector<Real> u = a.u * widths, v = a.v * widths, w = a.w * widths;
    return {dot(u, u) * a.u.x + dot(v, v) * a.v.y + dot(w, w) * a.w.z +
                (dot(u, v) * (a.u.y + a.v.x) + dot(u, w) * (a.u.z + a.w.x) + dot(v, w) * (a.v.z + a.w.y)),
            dot(a.u, a.u) + dot(a.v, a.v) + dot(a.w, a.w)};
  }

  CellSweep<Real> sweep_;
  Real constant_;
};

}  // namespace wmles
