// Gauss-Legendre quadrature on panels that double in width away from the wall.
#pragma once

#include <algorithm>
#include <array>

namespace wmles::wall {

/// The 8-point rule.
template <class Function>
double gauss(const Function& f, double from, double to) {
  constexpr std::array kNodes{0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                              0.9602898564975363};
  constexpr std::array kWeights{0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                0.1012285362903763};
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  double sum = 0;
  for (std::size_t i = 0; i < kNodes.size(); ++i) {
    sum += kWeights[i] * (f(middle - half * kNodes[i]) + f(middle + half * kNodes[i]));
  }
  return half * sum;
}

/// The integral from 0 to `top` of a function that varies on the scale max(y, first_width).
template <class Function>
double integrate_from_wall(const Function& f, double top, double first_width) {
  double y = std::min(top, first_width);
  double sum = gauss(f, 0, y);
  while (y < top) {
    const double next = std::min(2 * y, top);
    sum += gauss(f, y, next);
    y = next;
  }
  return sum;
}

}  // namespace wmles::wall
