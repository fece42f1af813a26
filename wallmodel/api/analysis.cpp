#include "wallmodel/analysis.hpp"

#include "wallmodel/api/catalogue.hpp"
#include "wallmodel/profile/equilibrium_profile.hpp"
#include "wallmodel/profile/formula_predictor.hpp"
#include "wallmodel/profile/join.hpp"

namespace wmles::wall {
namespace {

WallModelOptions options_of(MixingLength length, double damping_length) {
  return {.kappa = length.kappa,
          .wall_exponent = length.n,
          .blend_exponent = length.b,
          .damping_length = damping_length};
}

}  // namespace

WallModelOptions cabot_options() { return options_of(kCabotLength, kCabotDampingLength); }

WallModelOptions griffin_fu_options(double damping_length) {
  return options_of(kGriffinFuLength, damping_length);
}

double custom_mixing_length(const WallModelOptions& options, double y_plus) {
  const MixingLength length{options.kappa, options.wall_exponent, options.blend_exponent};
  return length(y_plus, options.damping_length);
}

double custom_velocity_plus(const WallModelOptions& options, double y_plus) {
  return custom_profile(options).velocity_plus(y_plus, options.damping_length);
}

WallSolution solve_custom(const WallModelOptions& options, double speed,
                          const WallConditions& conditions) {
  return custom_profile(options).solve(speed, conditions);
}

double predictor_value(const std::string& text, double speed, double stress,
                       const WallConditions& conditions) {
  return make_predictor(text).value(speed, stress, conditions);
}

WallInputs predictor_inputs(const std::vector<std::string>& names) {
  std::vector<DampingTerm> terms;
  terms.reserve(names.size());
  for (const std::string& name : names) terms.push_back({name});
  return DampingLaw(0, terms).inputs();
}

ShapeFactorIteration::ShapeFactorIteration(std::string_view model, const WallModelOptions& options)
    : law_(make_law(model, options)) {}

JoinedLayer ShapeFactorIteration::after(int passes, const OuterLayer& outer,
                                        const WallConditions& conditions) const {
  return join(*law_, outer, conditions, passes);
}

JoinedLayer ShapeFactorIteration::converged(const OuterLayer& outer,
                                            const WallConditions& conditions) const {
  return join(*law_, outer, conditions);
}

}  // namespace wmles::wall
