// Gauss-Legendre quadrature.
#pragma once

#include <array>
#include <numeric>

namespace wmles {

/// The 8-point rule.
template <class Function>
double gauss(const Function& f, double from, double to) {
  static constexpr std::array kNodes{-0.9602898564975363, -0.7966664774136267, -0.5255324099163290,
                                     -0.1834346424956498, 0.1834346424956498,  0.5255324099163290,
                                     0.7966664774136267,  0.9602898564975363};
  static constexpr std::array kWeights{0.1012285362903763, 0.2223810344533745, 0.3137066458778873,
                                       0.3626837833783620, 0.3626837833783620, 0.3137066458778873,
                                       0.2223810344533745, 0.1012285362903763};
  const double middle = (from + to) / 2;
  const double half = (to - from) / 2;
  std::array<double, kNodes.size()> terms;
#pragma omp simd
  for (std::size_t i = 0; i < kNodes.size(); ++i) {
    terms[i] = kWeights[i] * f(middle + half * kNodes[i]);
  }
  return half * std::reduce(terms.begin(), terms.end());
}

}  // namespace wmles
