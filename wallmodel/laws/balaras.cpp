// Prandtl's mixing length with Piomelli's damping, sqrt(1 - exp(-(y+/25)^3)).

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer balaras(const WallModelOptions& /*options*/) {
  return equilibrium_law(prandtl_profile({.kappa = 0.41, .n = 1.5, .b = 0.5}, DampingLaw(25)));
}

}  // namespace wmles::wall
