// Seeded random wall faces.
#pragma once

#include <cmath>
#include <random>
#include <vector>

#include "wmles/wallmodel.hpp"

namespace wmles::testing {

template <class Real>
struct Faces {
  static constexpr double kViscosity = 1e-5;
  std::vector<Real> speed, height, shape_factor, thickness, gradient, displacement;

  /// U_m y_m / nu from 1e-4 to 1e10 (y_m+ from 0.01 to 2e8), H from 1 to 3.5, and pressure
  /// gradients of both signs up to separation.
  explicit Faces(int count, unsigned seed = 1) {
    std::mt19937 engine(seed);
    const auto between = [&](double low, double high) {
      return low + (high - low) * (engine() / 4294967296.);
    };
    for (int i = 0; i < count; ++i) {
      const double y = std::pow(10, between(-2, 1));
      const double u = std::pow(10, between(-4, 10)) * kViscosity / y;
      speed.push_back(u);
      height.push_back(y);
      shape_factor.push_back(between(1, 3.5));
      thickness.push_back(y * std::pow(10, between(0.3, 2)));
      gradient.push_back(between(-0.3, 1) * std::pow(10, between(-4, -1)) * u * u / y);
      displacement.push_back(between(0.1, 0.5) * thickness.back());
    }
  }

  WallBatch<Real> batch() const {
    return {speed.size(),        kViscosity,       speed.data(),    height.data(),
            shape_factor.data(), thickness.data(), gradient.data(), displacement.data()};
  }
  WallConditions conditions(std::size_t i) const {
    return {height[i], kViscosity, shape_factor[i], thickness[i], gradient[i], displacement[i]};
  }
  std::vector<Real> stress(const WallModel& model) const {
    std::vector<Real> result(speed.size());
    model.stress(batch(), result.data());
    return result;
  }
};

}  // namespace wmles::testing
