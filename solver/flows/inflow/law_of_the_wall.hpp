#pragma once

#include <algorithm>
#include <cmath>

#include "wmles/wallmodel.hpp"

namespace wmles {

inline constexpr double kKarman = 0.384;

/// How far a rough wall lowers U+: Colebrook's interpolation, up to Nikuradse's sand grains.
inline double roughness_function(const WallModelOptions& wall, double u_tau_over_nu) {
  const double height_plus = wall.roughness * u_tau_over_nu;
  return std::log1p(height_plus * std::exp(wall.kappa * (wall.intercept - 8.5))) / wall.kappa;
}

/// U+(y+) in Reichardt's form, with the constants of recent DNS, for first fields and inflows. A
/// rough wall lowers it by `shift`.
inline double law_of_the_wall(double y_plus, double shift = 0) {
  const double smooth = std::log1p(kKarman * y_plus) / kKarman +
                        6.75 * (1 - std::exp(-y_plus / 8.5) - y_plus / 8.5 * std::exp(-y_plus / 3));
  return std::max(smooth - shift, 0.0);
}

}  // namespace wmles
