// y+ = U+ + exp(-kappa B) (exp(x) - 1 - x - x^2/2 - x^3/6), with x = kappa U+.
#include <algorithm>
#include <cmath>

#include "wallmodel/families/equilibrium_law.hpp"

namespace wmles::wall {

LawPointer spalding(const WallModelOptions& options) {
  const double kappa = options.kappa;
  const double scale = std::exp(-kappa * options.intercept);
  const auto gradient = [kappa, scale](double y, double /*damping_length*/) {
    // y+(U+) is convex, so Newton's method converges from any start.
    double u = std::min(y, std::log1p(y / scale) / kappa);
    double slope = 1;
    for (int pass = 0; pass < 30; ++pass) {
      const double x = kappa * u;
      const double tail = std::expm1(x) - x - x * x / 2;
      slope = 1 + scale * kappa * tail;
      const double step = (u + scale * (tail - x * x * x / 6) - y) / slope;
      u -= step;
      if (std::abs(step) < 1e-10) break;
    }
    return 1 / slope;
  };
  return equilibrium_law({.gradient = gradient, .damped = false});
}

}  // namespace wmles::wall
