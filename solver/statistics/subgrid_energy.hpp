#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wmles {

/// The kinetic energy of the eddies that cells of this width do not hold: the integral of
/// Kolmogorov's spectrum, E = 1.5 dissipation^(2/3) k^(-5/3), from k = pi / width up.
inline double subgrid_energy(double dissipation, double width) {
  constexpr double kKolmogorov = 1.5;
  return 1.5 * kKolmogorov *
         std::pow(std::max(dissipation, 0.0) * width / std::numbers::pi, 2.0 / 3);
}

}  // namespace wmles
