// Integrals of a profile from the wall.
#pragma once

#include <algorithm>
#include <limits>

#include "numerics/quadrature.hpp"
#include "wallmodel/core/law.hpp"

namespace wmles::wall {

/// Divides 0 < y+ < top into panels that double in width away from the wall, as the scale of the
/// profile does. They shrink again towards a height at which the profile is singular.
struct Panels {
  double top;
  double first_width = 0.5;
  double singular_height = std::numeric_limits<double>::infinity();  ///< at or above the top
  double last_width = 0;

  template <class Visit>
  void for_each(const Visit& visit) const {
    for (double y = 0; y < top;) {
      const double to_singularity = std::max((singular_height - y) / 2, last_width);
      const double next = std::min(top, y + std::min(std::max(y, first_width), to_singularity));
      visit(y, next);
      y = next;
    }
  }
};

template <class Function>
double integrate(const Function& f, const Panels& panels) {
  double sum = 0;
  panels.for_each([&](double from, double to) { sum += gauss(f, from, to); });
  return sum;
}

/// Sets the mean and the mean square of a layer from the gradient of its profile.
template <class Function>
void fill_means(const Function& gradient, const Panels& panels, InnerLayer& layer) {
  double velocity = 0;
  double integral = 0;
  double square_integral = 0;
  panels.for_each([&](double from, double to) {
    // By parts, the integrals of U and U^2 need U at the nodes only once.
    const auto by_parts = [&](double y) { return (panels.top - y) * gradient(y); };
    integral += gauss(by_parts, from, to);
    square_integral +=
        gauss([&](double y) { return 2 * (velocity + gauss(gradient, from, y)) * by_parts(y); },
              from, to);
    velocity += gauss(gradient, from, to);
  });
  layer.mean = integral / (velocity * panels.top);
  layer.mean_square = square_integral / (velocity * velocity * panels.top);
}

}  // namespace wmles::wall
