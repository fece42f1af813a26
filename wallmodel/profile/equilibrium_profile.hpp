#pragma once

#include <functional>

#include "wallmodel/profile/damping_law.hpp"
#include "wallmodel/profile/mixing_length.hpp"

namespace wmles::wall {

/// A profile of constant total stress, which feels the outer flow only through A+.
struct EquilibriumProfile {
  std::function<double(double y_plus, double damping_length)> gradient;  ///< dU+/dy+
  DampingLaw damping = DampingLaw(1);
  bool damped = true;  ///< false if the gradient ignores A+

  double velocity_plus(double y_plus, double damping_length) const;
  WallSolution solve(double speed, const WallConditions& conditions) const;
};

/// dU+/dy+ = 1 / (1 + l+): the equation of Cabot, and of Griffin and Fu.
EquilibriumProfile eddy_viscosity_profile(MixingLength length, DampingLaw damping);

/// That equation, with the mixing length and the A+ that the options give.
EquilibriumProfile custom_profile(const WallModelOptions& options);

/// (1 + l+^2 dU+/dy+) dU+/dy+ = 1: Prandtl's mixing length under a constant stress.
EquilibriumProfile prandtl_profile(MixingLength length, DampingLaw damping);

}  // namespace wmles::wall
