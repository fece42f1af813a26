// U+ = ln(y+) / kappa + B
#include <algorithm>
#include <cmath>

#include "wallmodel/families/two_layer_law.hpp"

namespace wmles::wall {
namespace {

struct LogLayer {
  double per_kappa;
  double intercept;

  // The logarithm crosses U+ = y+ a second time below y+ = 1, which is no part of the law.
  double velocity_plus(double y_plus) const {
    return intercept + per_kappa * std::log(std::max(y_plus, 1.));
  }

  // Newton's method on U+ = B - ln(U+/Re) / kappa.
  template <class Real>
  Real gain(Real reynolds) const {
    const Real inverse = 1 / at_least(reynolds, Real(1));
    const auto improved = [&](Real u) {
      const Real argument = u * inverse;
      const Real excess = u - Real(intercept) + Real(per_kappa) * quick_log(argument);
      return u - excess * argument / (argument + Real(per_kappa) * inverse);
    };
    const Real start = Real(intercept) - Real(per_kappa) * quick_log(12 * inverse);
    const Real u = improved(improved(at_least(start, Real(intercept))));
    return reynolds / (u * u);
  }
};

}  // namespace

LawPointer log_law(const WallModelOptions& options) {
  return std::make_unique<TwoLayerLaw<LogLayer>>(LogLayer{1 / options.kappa, options.intercept});
}

}  // namespace wmles::wall
