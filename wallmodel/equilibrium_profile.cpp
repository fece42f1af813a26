#include "wallmodel/equilibrium_profile.hpp"

#include <utility>

#include "wallmodel/quadrature.hpp"
#include "wallmodel/roots.hpp"

namespace wmles::wall {

double EquilibriumProfile::velocity_plus(double y_plus, double damping_length) const {
  return integrate([&](double y) { return gradient(y, damping_length); }, Panels{y_plus});
}

WallSolution EquilibriumProfile::solve(double speed, const WallConditions& conditions) const {
  const double reynolds = matching_reynolds(speed, conditions);
  const double unit = conditions.viscosity / conditions.height;
  if (reynolds < kCreepingReynolds) return damping.solution(speed, unit * speed, conditions);
  const auto stress_at = [unit](double y_plus) { return y_plus * unit * y_plus * unit; };
  const auto profile = [&](double y_plus) {
    return velocity_plus(y_plus, damping(speed, stress_at(y_plus), conditions));
  };
  return damping.solution(speed, stress_at(matching_height_plus(profile, reynolds, 1e-11)),
                          conditions);
}

EquilibriumProfile eddy_viscosity_profile(MixingLength length, DampingLaw damping) {
  return {[length](double y, double damping_length) { return 1 / (1 + length(y, damping_length)); },
          std::move(damping)};
}

}  // namespace wmles::wall
