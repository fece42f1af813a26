// dU+/dy+ = 1 / (1 + l+): Cabot's model, and Griffin and Fu's.
#include <cmath>
#include <utility>

#include "wallmodel/equilibrium_law.hpp"
#include "wallmodel/mixing_length.hpp"

namespace wmles::wall {
namespace {

LawPointer eddy_viscosity_law(MixingLength length, DampingLaw damping) {
  return std::make_unique<EquilibriumLaw>(
      [length](double y, double damping_length) { return 1 / (1 + length(y, damping_length)); },
      std::move(damping));
}

}  // namespace

LawPointer cabot(const WallModelOptions& /*options*/) {
  return eddy_viscosity_law({.kappa = 0.41, .n = 2, .b = 2}, DampingLaw(17));
}

LawPointer griffin_fu(const WallModelOptions& options) {
  const DampingLaw damping(
      45.2,
      {{"shape-factor", -11.8, 1.25, 1.91}, {"log-re-tau", -0.993, std::log(200), std::log(5200)}},
      options.extrapolate);
  return eddy_viscosity_law({.kappa = 0.38, .n = 2, .b = 1}, damping);
}

}  // namespace wmles::wall
