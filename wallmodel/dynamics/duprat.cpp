#include "wallmodel/dynamics/duprat.hpp"

#include <array>
#include <cmath>
#include <limits>

#include "numerics/quadrature.hpp"
#include "numerics/vector_math.hpp"
#include "numerics/vectorised.hpp"

namespace wmles::wall {
namespace {

constexpr double kFirstRow = -5, kRowStep = 0.125;
constexpr int kBisections = 16;

}  // namespace

double duprat_viscosity(double y, double alpha) {
  const double damping = -std::expm1(-y / (1 + 17 * alpha * alpha * alpha));
  const double rest = 1 - alpha;
  return 0.41 * y * std::pow(alpha + y * rest * std::sqrt(rest), 0.78) * damping * damping;
}

DupratDynamics::DupratDynamics() {
  for (int column = 0; column < kColumns; ++column) {
    const double alpha = 1 - std::pow(column / (kColumns - 1.0), 4);
    const auto slope = [alpha](double y) { return 1 / (1 + duprat_viscosity(y, alpha)); };
    double below = 0, first = 0, second = 0;
    for (int row = 0; row < kRows; ++row) {
      const double y = std::exp(kFirstRow + row * kRowStep);
      first += gauss(slope, below, y);
      second += gauss([&](double at) { return at * slope(at); }, below, y);
      resistance_.node(row, column) = static_cast<float>(first * (1 + 1 / y));
      share_.node(row, column) = static_cast<float>(second / (y * first));
      below = y;
    }
  }
}

// For a given u_tau the equation is linear, and gives a stress. Bisection finds the u_tau that
// this stress has itself.
template <class Real>
void DupratDynamics::shear(const WallFlow<Real>& faces, State<const Real> /*state*/,
                           Shear<Real> out) const {
  const std::size_t count = faces.layer.count;
  const Real nu = static_cast<Real>(faces.layer.viscosity);
  const Real *u = faces.u, *w = faces.w, *height = faces.layer.height;
  const Real *dp_dx = faces.pressure_gradient_x, *dp_dz = faces.pressure_gradient_z;
  std::array<Real, kMostFaces> u_p2, u_tau, reach;
  for (std::size_t i = 0; i < count; ++i) {
    const Real speed = std::hypot(u[i], w[i]), gradient = std::hypot(dp_dx[i], dp_dz[i]);
    const Real u_p = std::cbrt(nu * gradient);
    u_p2[i] = u_p * u_p;
    reach[i] = u_tau[i] =
        (speed / 6 + std::sqrt(speed * (nu / height[i] + u_p) + height[i] * gradient)) / 2;
  }
  const auto lowest = static_cast<Real>(std::exp(kFirstRow));
  const auto resistance = resistance_.reader(), share = share_.reader();
  vectorised([&] {
    for (int pass = 0; pass < kBisections; ++pass) {
#pragma omp simd
      for (std::size_t i = 0; i < count; ++i) {
        const Real stress = u_tau[i] * u_tau[i];
        const Real square = stress + u_p2[i] + std::numeric_limits<Real>::min();
        const Real y = height[i] * std::sqrt(square) / nu;
        const Real row = (quick_log(y) - Real(kFirstRow)) / Real(kRowStep);
        const Real column = std::sqrt(std::sqrt(u_p2[i] / square)) * (kColumns - 1);
        const Real drag = nu / height[i] * (1 + at_least(y, lowest)) / resistance(row, column);
        const Real lever = height[i] * share(row, column);
        out.drag[i] = drag, out.x[i] = -lever * dp_dx[i], out.z[i] = -lever * dp_dz[i];
        const Real x = drag * u[i] + out.x[i], z = drag * w[i] + out.z[i];
        reach[i] /= 2;
        u_tau[i] += std::sqrt(x * x + z * z) > stress ? reach[i] : -reach[i];
      }
    }
  });
}

template void DupratDynamics::shear(const WallFlow<float>&, State<const float>, Shear<float>) const;
template void DupratDynamics::shear(const WallFlow<double>&, State<const double>,
                                    Shear<double>) const;

}  // namespace wmles::wall
