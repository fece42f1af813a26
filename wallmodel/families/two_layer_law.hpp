#pragma once

#include <cmath>

#include "numerics/vector_math.hpp"
#include "wallmodel/profile/matching_height.hpp"
#include "wallmodel/profile/panels.hpp"

namespace wmles::wall {

/// U+ = y+ at the wall, and an algebraic law above the height where the two cross. A table would
/// blur the corner, so `Outer` provides both directions:
///
///     double velocity_plus(double y_plus) const;   // above y+ at y+ <= 1
///     Real gain(Real reynolds) const;              // y+/U+, to 1e-4
template <class Outer>
class TwoLayerLaw final : public Law {
 public:
  explicit TwoLayerLaw(Outer outer) : outer_(outer) {}

  WallInputs inputs() const override { return {}; }

  WallSolution solve(double speed, const WallConditions& conditions) const override {
    const double reynolds = matching_reynolds(speed, conditions);
    const auto profile = [&](double y) { return std::min(y, outer_.velocity_plus(y)); };
    const double y_plus =
        reynolds < 1 ? std::sqrt(reynolds) : matching_height_plus(profile, reynolds, 1e-11);
    return {y_plus * conditions.viscosity / conditions.height};
  }

  double velocity_plus(double y_plus, const WallSolution& /*wall*/,
                       const WallConditions& /*conditions*/) const override {
    return std::min(y_plus, outer_.velocity_plus(y_plus));
  }

  InnerLayer inner_layer(double speed, const WallConditions& conditions) const override {
    InnerLayer layer{solve(speed, conditions)};
    const double top = layer.wall.friction_velocity * conditions.height / conditions.viscosity;
    const auto velocity = [&](double y) { return velocity_plus(y, layer.wall, conditions); };
    if (velocity(top) >= top) return layer;
    double integral = 0;
    double square_integral = 0;
    Panels{top}.for_each([&](double from, double to) {
      // Narrow pieces keep the error at the corner below 1e-4.
      const int pieces = from < 64 ? 4 : 1;
      const double width = (to - from) / pieces;
      for (int i = 0; i < pieces; ++i) {
        const double start = from + i * width;
        integral += gauss(velocity, start, start + width);
        square_integral +=
            gauss([&](double y) { return std::pow(velocity(y), 2); }, start, start + width);
      }
    });
    layer.mean = integral / (velocity(top) * top);
    layer.mean_square = square_integral / (std::pow(velocity(top), 2) * top);
    return layer;
  }

  void stress(const WallBatch<float>& faces, float* stress) const override { each(faces, stress); }
  void stress(const WallBatch<double>& faces, double* stress) const override {
    each(faces, stress);
  }

 private:
  template <class Real>
  void each(const WallBatch<Real> faces, Real* stress) const {
    const Outer outer = outer_;
    const Real viscosity = faces.viscosity;
    const Real per_viscosity = 1 / faces.viscosity;
#pragma omp simd
    for (std::size_t i = 0; i < faces.count; ++i) {
      const Real speed = std::abs(faces.speed[i]);
      const Real height = faces.height[i];
      const Real gain = outer.gain(speed * height * per_viscosity);
      stress[i] = viscosity * speed / height * at_least(gain, Real(1));
    }
  }

  Outer outer_;
};

}  // namespace wmles::wall
