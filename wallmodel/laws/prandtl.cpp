// (1 + l+^2 dU+/dy+) dU+/dy+ = 1: Prandtl's mixing length under a constant stress.
#include <cmath>

#include "wallmodel/equilibrium_law.hpp"

namespace wmles::wall {
namespace {

LawPointer law(MixingLength length, double constant_damping_length) {
  const auto gradient = [length](double y, double damping_length) {
    const double l = length(y, damping_length);
    return 2 / (1 + std::sqrt(1 + 4 * l * l));
  };
  return std::make_unique<EquilibriumLaw>(
      EquilibriumProfile{gradient, DampingLaw(constant_damping_length)});
}

}  // namespace

LawPointer van_driest(const WallModelOptions& /*options*/) {
  return law({.kappa = 0.41, .n = 1, .b = 1}, 26);
}

LawPointer balaras(const WallModelOptions& /*options*/) {
  return law({.kappa = 0.41, .n = 1.5, .b = 0.5}, 25);
}

}  // namespace wmles::wall
