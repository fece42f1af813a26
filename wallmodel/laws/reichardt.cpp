// U+ = ln(1 + kappa y+) / kappa + 7.8 (1 - exp(-y+/11) - (y+/11) exp(-y+/3)), with kappa = 0.41.
#include <cmath>

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer reichardt(const WallModelOptions& /*options*/) {
  const auto gradient = [](double y, double /*damping_length*/) {
    return 1 / (1 + 0.41 * y) + 7.8 / 11 * (std::exp(-y / 11) - (1 - y / 3) * std::exp(-y / 3));
  };
  return equilibrium_law({.gradient = gradient, .damped = false});
}

}  // namespace wmles::wall
