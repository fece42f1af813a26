// Duprat, Balarac, Metais, Congedo and Brugiere, Phys. Fluids 23 (2011):
//
//   (nu + nu_t) du/dy = stress + y grad P,
//
// with an eddy viscosity on the velocity scale sqrt(u_tau^2 + u_p^2), where u_p^3 = nu |grad P|.
#pragma once

#include "wallmodel/core/dynamics.hpp"
#include "wallmodel/dynamics/sheet.hpp"

namespace wmles::wall {

/// nu_t / nu at the height y, in units of that scale. alpha is u_tau^2 over its square.
double duprat_viscosity(double y, double alpha);

/// Solves for the stress vector, from a table of the integrals of the equation.
class DupratDynamics {
 public:
  static constexpr WallMemory kMemory{};
  DupratDynamics();

  template <class Real>
  void advance(const WallFlow<Real>& /*faces*/, double /*elapsed*/, State<Real> /*state*/) const {}
  template <class Real>
  void shear(const WallFlow<Real>& faces, State<const Real> state, Shear<Real> out) const;

 private:
  static constexpr int kRows = 200, kColumns = 129;

  /// Against ln y and (1 - alpha)^(1/4). With I_n the integral of y^n / (1 + nu_t / nu) from the
  /// wall, they are I_0 (1 + 1/y) and I_1 / (y I_0), which both vary little.
  Sheet<kRows, kColumns> resistance_, share_;
};

}  // namespace wmles::wall
