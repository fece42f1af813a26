// dU+/dy+ = 1 / (1 + l+): Cabot's model, Griffin and Fu's, and those of the same form.
#include <cmath>
#include <utility>

#include "wallmodel/arguments.hpp"
#include "wallmodel/equilibrium_law.hpp"

namespace wmles::wall {
namespace {

LawPointer law(MixingLength length, DampingLaw damping) {
  return std::make_unique<EquilibriumLaw>(eddy_viscosity_profile(length, std::move(damping)));
}

/// The paper's three fits, each of one term and ln Re_tau, with the range of the paper's data.
LawPointer published_fit(double constant, const DampingTerm& term, double per_log_re_tau,
                         const WallModelOptions& options) {
  const DampingTerm reynolds{"log-re-tau", per_log_re_tau, std::log(200), std::log(5200)};
  return law(kGriffinFuLength, DampingLaw(constant, {term, reynolds}, options.extrapolate));
}

}  // namespace

LawPointer cabot(const WallModelOptions& /*options*/) {
  return law(kCabotLength, DampingLaw(kCabotDampingLength));
}

LawPointer griffin_fu(const WallModelOptions& options) {
  return published_fit(45.2, {"shape-factor", -11.8, 1.25, 1.91}, -0.993, options);
}

LawPointer griffin_fu_alpha(const WallModelOptions& options) {
  return published_fit(24.5, {"alpha", -170, -0.003, 0.031}, -0.421, options);
}

LawPointer griffin_fu_beta(const WallModelOptions& options) {
  return published_fit(22.5, {"beta", -1.29, -0.3, 4.4}, -0.117, options);
}

// This project's fit, not the paper's; docs/wall-models.md gives the command that makes it. The
// upper bounds, and the floor on A+, are the extremes of the reference flows. There are no lower
// bounds, as all three terms vanish in the log law of an infinite Reynolds number.
LawPointer griffin_fu_extended(const WallModelOptions& options) {
  const std::vector<DampingTerm> terms{{"defect-cubed", -98.5, 0, 0.316},
                                       {"defect-pressure", 22.0, 0, 1.62},
                                       {"inverse-root-re-tau", 39.2, 0, 0.0745}};
  return law(kGriffinFuLength, DampingLaw(20.78, terms, options.extrapolate, /*floor=*/12));
}

LawPointer custom(const WallModelOptions& options) {
  const MixingLength length{options.kappa, options.wall_exponent, options.blend_exponent};
  // The quadrature and the table are tested to these bounds.
  require_between("kappa", length.kappa, 0.2, 0.6);
  require_between("wall_exponent", length.n, 1, 3);
  require_between("blend_exponent", length.b, 0.5, 4);
  const bool constant = options.damping_terms.empty();
  require_between("damping_length", options.damping_length, constant ? 1 : -1e9,
                  constant ? 100 : 1e9);
  return law(length,
             DampingLaw(options.damping_length, options.damping_terms, options.extrapolate));
}

}  // namespace wmles::wall
