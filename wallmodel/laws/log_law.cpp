// U+ = ln(y+ / (1 + c k_s+)) / kappa + B. Colebrook's interpolation, with c = exp(kappa (B - 8.5)),
// joins the smooth wall to Nikuradse's fully rough one, U+ = ln(y / k_s) / kappa + 8.5.
#include <algorithm>
#include <cmath>

#include "wallmodel/families/two_layer_law.hpp"

namespace wmles::wall {
namespace {

struct LogLayer {
  double per_kappa;
  double intercept;
  double offset;         ///< c k_s
  double lowest_height;  ///< k_s

  // The logarithm crosses U+ = y+ a second time below y+ = 1, which is no part of the law.
  double velocity_plus(double y_plus, double u_tau_over_nu) const {
    return intercept + per_kappa * std::log(std::max(y_plus, 1.) / (1 + offset * u_tau_over_nu));
  }

  // Newton's method on U+ = B - ln(U+/Re + c k_s/y_m) / kappa.
  template <class Real>
  Real gain(Real reynolds, Real height) const {
    const Real inverse = 1 / at_least(reynolds, Real(1));
    const Real rough = Real(offset) / height;
    const auto improved = [&](Real u) {
      const Real argument = u * inverse + rough;
      const Real excess = u - Real(intercept) + Real(per_kappa) * quick_log(argument);
      return u - excess * argument / (argument + Real(per_kappa) * inverse);
    };
    const Real start = Real(intercept) - Real(per_kappa) * quick_log(12 * inverse + rough);
    const Real u = improved(improved(at_least(start, Real(intercept))));
    return reynolds / (u * u);
  }
};

}  // namespace

LawPointer log_law(const WallModelOptions& options) {
  const double offset = options.roughness * std::exp(options.kappa * (options.intercept - 8.5));
  return std::make_unique<TwoLayerLaw<LogLayer>>(
      LogLayer{1 / options.kappa, options.intercept, offset, options.roughness});
}

}  // namespace wmles::wall
