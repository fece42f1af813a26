// Sand-grain roughness, for any law of a smooth wall. Colebrook's interpolation,
//   exp(-kappa U+) = exp(-kappa U+ of the smooth wall) + (k_s / y) exp(-8.5 kappa),
// joins that law to Nikuradse's fully rough one, U+ = ln(y / k_s) / kappa + 8.5.
#pragma once

#include <algorithm>
#include <cmath>

namespace wmles::wall {

/// The slope of the logarithm, for a law that has no kappa among its options.
constexpr double kUsualKappa = 0.41;

class Roughness {
 public:
  explicit Roughness(double kappa) : kappa_(kappa), of_grains_(std::exp(-8.5 * kappa)) {}

  double kappa() const { return kappa_; }

  /// The share of their height with which the grains count, if a smooth wall has this U+ at y_m. It
  /// is 1, unless even y_m lies in the viscous sublayer.
  static double felt_share(double smooth) {
    return smooth > 17 ? 1 : -std::expm1(-smooth * smooth * smooth / 125);
  }

  /// U+ at a height, from what a smooth wall has there under the same speed at y_m. `gain` is the
  /// friction velocity over that wall's, and shifts its logarithm. Among the grains the fluid
  /// rests.
  double velocity_plus(double smooth, double gain, double grain_over_height) const {
    const double sum = std::exp(-kappa_ * smooth) / gain + of_grains_ * grain_over_height;
    return std::clamp(-std::log(sum) / kappa_, 0.0, gain * smooth);
  }

  /// That gain, by Newton's method. `smooth` is U+ of the smooth wall at y_m.
  double gain(double smooth, double grain_over_height) const {
    const double slope = std::exp(-kappa_ * smooth) / smooth,
                 rough = of_grains_ * grain_over_height * felt_share(smooth);
    double u = std::min(smooth, -std::log(slope * smooth / 2 + rough) / kappa_);
    for (int pass = 0; pass < 3; ++pass) {
      const double sum = slope * u + rough;
      u -= (kappa_ * u + std::log(sum)) * sum / (kappa_ * sum + slope);
    }
    return smooth / u;
  }

 private:
  double kappa_, of_grains_;
};

}  // namespace wmles::wall
