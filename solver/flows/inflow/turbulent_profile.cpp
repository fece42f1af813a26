#include <cmath>

#include "numerics/roots.hpp"
#include "solver/flows/inflow/law_of_the_wall.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

constexpr double kStrongestWake = 5;

// The wake is a polynomial that brings dU/dy to zero at the edge, and the shear stress a cubic.
InflowProfile composite(double edge_plus, double wake_strength, double shift) {
  constexpr int kIntervals = 1000;
  InflowProfile profile{.y = {}, .u = {}, .uv = {}, .friction_velocity = 1};
  for (int n = 0; n <= kIntervals; ++n) {
    const double eta = std::pow(1.0 * n / kIntervals, 2);
    const double step = eta * eta * (3 - 2 * eta);
    profile.y.push_back(eta * edge_plus);
    profile.u.push_back(law_of_the_wall(eta * edge_plus, shift) +
                        (2 * wake_strength * step + eta * eta * (1 - eta)) / kKarman);
    profile.uv.push_back(step - 1);
  }
  return profile;
}

InflowProfile with_wake(double wake_strength, double re_theta, const WallModelOptions& wall,
                        double u_e_over_nu) {
  InflowProfile profile = composite(re_theta / 2, wake_strength, 0);
  for (int pass = 0; pass < 12; ++pass) {
    const double reached = profile.momentum_thickness() * profile.u.back();
    profile = composite(profile.y.back() * std::pow(re_theta / reached, 0.85), wake_strength,
                        roughness_function(wall, u_e_over_nu / profile.u.back()));
  }
  return profile;
}

}  // namespace

InflowProfile turbulent_profile(double re_theta, const WallModelOptions& wall, double u_e_over_nu,
                                double shape_factor) {
  const auto profile = [&](double wake) { return with_wake(wake, re_theta, wall, u_e_over_nu); };
  // Fitted to the flat plates of Schlatter & Orlu (2010) and Sillero et al. (2013).
  if (shape_factor == 0) return profile(0.51 * (1 - std::exp(-re_theta / 1000)));
  const auto excess = [&](double wake) { return profile(wake).shape_factor() - shape_factor; };
  const Evaluation weakest{0, excess(0)}, strongest{kStrongestWake, excess(kStrongestWake)};
  if (weakest.value >= 0 || strongest.value <= 0)
    return profile(weakest.value >= 0 ? 0 : kStrongestWake);
  return profile(root_between(excess, strongest, weakest, 1e-10));
}

}  // namespace wmles
