#include "wallmodel/profile/equilibrium_profile.hpp"

#include <cmath>
#include <utility>

#include "wallmodel/profile/matching_height.hpp"
#include "wallmodel/profile/panels.hpp"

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

EquilibriumProfile custom_profile(const WallModelOptions& options) {
  std::vector<DampingTerm> terms = options.damping_terms;
  const bool has_formula = !options.damping_formula.empty();
  if (has_formula) terms.push_back({options.damping_formula, 1, DampingLaw::kShortest});
  return eddy_viscosity_profile(
      {options.kappa, options.wall_exponent, options.blend_exponent},
      DampingLaw(has_formula ? 0 : options.damping_length, terms, options.extrapolate));
}

EquilibriumProfile prandtl_profile(MixingLength length, DampingLaw damping) {
  const auto gradient = [length](double y, double damping_length) {
    const double l = length(y, damping_length);
    return 2 / (1 + std::sqrt(1 + 4 * l * l));
  };
  return {gradient, std::move(damping)};
}

}  // namespace wmles::wall
