#include "solver/statistics/subgrid_energy.hpp"

#include <boost/math/special_functions/lambert_w.hpp>
#include <cmath>
#include <numbers>

namespace wmles {

// Pao, Phys. Fluids 8 (1965): of the dissipation e, the share exp(-a) passes a wavenumber k, with
// a = 1.5 C nu k^(4/3) e^(-1/3), and E = C e^(2/3) k^(-5/3) exp(-a).
double subgrid_energy(double flux, double width, double viscosity) {
  using std::numbers::pi;
  constexpr double kKolmogorov = 1.5;
  if (!(flux > 0)) return 0;
  const double k = pi / width;
  const double a =
      3 * boost::math::lambert_w0(kKolmogorov / 2 * viscosity * k * std::cbrt(k) / std::cbrt(flux));
  const double tail = std::exp(-a) - std::sqrt(pi * a) * std::erfc(std::sqrt(a));
  return 1.5 * kKolmogorov * std::pow(flux / k, 2.0 / 3) * std::exp(2 * a / 3) * tail;
}

}  // namespace wmles
