#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"
#include "solver/flows/inflow/law_of_the_wall.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

constexpr double kStrongestWake = 5;

/// The shear stress grows as this power of dU/dy: a fixed eddy viscosity would give 1, and a fixed
/// mixing length 2. See docs/method.md.
constexpr double kStressPower = 1.5;

double smooth_step(double eta) { return eta * eta * (3 - 2 * eta); }

/// Fitted to the flat plates of Schlatter & Orlu (2010) and Sillero et al. (2013).
double flat_plate_wake(double re_theta) { return 0.51 * (1 - std::exp(-re_theta / 1000)); }

// The wake is a polynomial that brings dU/dy to zero at the edge.
InflowProfile composite(double edge_plus, double wake_strength, double shift) {
  constexpr int kIntervals = 1000;
  InflowProfile profile{.y = {}, .u = {}, .uv = {}, .friction_velocity = 1};
  for (int n = 0; n <= kIntervals; ++n) {
    const double eta = std::pow(1.0 * n / kIntervals, 2);
    profile.y.push_back(eta * edge_plus);
    profile.u.push_back(law_of_the_wall(eta * edge_plus, shift) +
                        (2 * wake_strength * smooth_step(eta) + eta * eta * (1 - eta)) / kKarman);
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

/// A flat plate's shear stress is a cubic, and that of another wake follows from the ratio of their
/// slopes.
void add_shear_stress(InflowProfile& profile, double wake_strength, double plate_wake) {
  for (const double y : profile.y) {
    const double eta = y / profile.y.back();
    const auto slope = [eta](double wake) { return 1 + eta + (3 + 12 * wake) * eta * eta; };
    profile.uv.push_back((smooth_step(eta) - 1) *
                         std::pow(slope(wake_strength) / slope(plate_wake), kStressPower));
  }
}

}  // namespace

InflowProfile turbulent_profile(double re_theta, const WallModelOptions& wall, double u_e_over_nu,
                                double shape_factor, double acceleration) {
  const auto with = [&](double wake) { return with_wake(wake, re_theta, wall, u_e_over_nu); };
  const auto fitted_wake = [&] {
    const auto excess = [&](double wake) { return with(wake).shape_factor() - shape_factor; };
    const Evaluation weakest{0, excess(0)}, strongest{kStrongestWake, excess(kStrongestWake)};
    if (weakest.value >= 0) return 0.0;
    return strongest.value <= 0 ? kStrongestWake : root_between(excess, strongest, weakest, 1e-10);
  };
  const double plate_wake = flat_plate_wake(re_theta);
  const double wake = shape_factor == 0 ? plate_wake : fitted_wake();
  InflowProfile profile = with(wake);
  // A young layer has a weak wake, but the eddies of a grown one. Only a favourable gradient
  // weakens those, down to a sink flow's, which has no wake at a beta of about -1/2.
  const double beta = -profile.shape_factor() * acceleration * std::pow(profile.u.back(), 2);
  add_shear_stress(profile, std::max(wake, plate_wake * std::clamp(1 + 2 * beta, 0.0, 1.0)),
                   plate_wake);
  return profile;
}

}  // namespace wmles
