#pragma once

#include <cmath>

namespace wmles {

inline constexpr double kKarman = 0.384;

/// U+(y+) in Reichardt's form, with the constants of recent DNS, for first fields and inflows.
inline double law_of_the_wall(double y_plus) {
  return std::log1p(kKarman * y_plus) / kKarman +
         6.75 * (1 - std::exp(-y_plus / 8.5) - y_plus / 8.5 * std::exp(-y_plus / 3));
}

}  // namespace wmles
