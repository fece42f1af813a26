#pragma once

#include <cmath>

namespace wmles::wall {

/// l+ = kappa y+ D, with the damping D = (1 - exp(-(y+/A+)^(n/b)))^b.
struct MixingLength {
  double kappa;
  double n;  ///< D goes as (y+/A+)^n at the wall
  double b;  ///< sets how sharply D turns to 1

  double operator()(double y_plus, double damping_length) const {
    const double exponent = power(y_plus / damping_length, n / b);
    return kappa * y_plus * (exponent > 40 ? 1 : power(-std::expm1(-exponent), b));
  }

 private:
  static double power(double x, double p) { return p == 1 ? x : p == 2 ? x * x : std::pow(x, p); }
};

constexpr MixingLength kCabotLength{.kappa = 0.41, .n = 2, .b = 2};
constexpr double kCabotDampingLength = 17;
constexpr MixingLength kGriffinFuLength{.kappa = 0.38, .n = 2, .b = 1};

}  // namespace wmles::wall
