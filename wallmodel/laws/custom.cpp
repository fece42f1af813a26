// dU+/dy+ = 1 / (1 + l+), with the user's mixing length and A+.

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer custom(const WallModelOptions& options) {
  return equilibrium_law(custom_profile(options));
}

}  // namespace wmles::wall
