#pragma once

#include <cmath>

namespace wmles {

/// It is 0 where it has no meaning, as in a fluid at rest.
inline double quotient(double numerator, double denominator) {
  const double value = numerator / denominator;
  return std::isfinite(value) ? value : 0;
}

}  // namespace wmles
