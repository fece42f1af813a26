// Prandtl's mixing length with van Driest's damping, 1 - exp(-y+/26).

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer van_driest(const WallModelOptions& /*options*/) {
  return equilibrium_law(prandtl_profile({.kappa = 0.41, .n = 1, .b = 1}, DampingLaw(26)));
}

}  // namespace wmles::wall
