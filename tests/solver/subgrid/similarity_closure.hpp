// A closure for tests, whose stress is no eddy viscosity and whose stencil is wider than any other.
#pragma once

#include "solver/subgrid/closure.hpp"

namespace wmles::testing {

/// tau_ij = C d_i d_j, where d is what a wide smoothing takes out of the velocity.
template <class Real>
class SimilarityClosure final : public SubgridClosure<Real> {
 public:
  static constexpr Ghosts kGhosts{3, 2, 2};
  static constexpr bool kHasTensor = true;

  SimilarityClosure(const Block<Real>& block, const Settings& /*settings*/) : block_(block) {}

  void update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) override {
    StressTensor<Real>& tau = stress.tensor.value();
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < block_.nz; ++k) {
        for (int i = 0; i < block_.nx; ++i) {
          const auto detail = [&](const Field<Real>& field) {
            const Stencil<Real> f = field.around(j, k);
            return f(i) - (f(i - 3) + f(i + 3) + f(i, -2) + f(i, 2) + f(i, 0, -2) + f(i, 0, 2)) / 6;
          };
          const Symmetric<Real> value =
              Real(0.05) *
              outer_square<Real>({detail(velocity.u), detail(velocity.v), detail(velocity.w)});
          tau.xx.row(j, k)[i] = value.xx, tau.yy.row(j, k)[i] = value.yy;
          tau.zz.row(j, k)[i] = value.zz, tau.xy.row(j, k)[i] = value.xy;
          tau.xz.row(j, k)[i] = value.xz, tau.yz.row(j, k)[i] = value.yz;
        }
      }
    }
  }

 private:
  const Block<Real>& block_;
};

}  // namespace wmles::testing
