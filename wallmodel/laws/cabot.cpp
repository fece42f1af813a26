// dU+/dy+ = 1 / (1 + 0.41 y+ (1 - exp(-y+/17))^2).

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer cabot(const WallModelOptions& /*options*/) {
  return equilibrium_law(eddy_viscosity_profile(kCabotLength, DampingLaw(kCabotDampingLength)));
}

}  // namespace wmles::wall
