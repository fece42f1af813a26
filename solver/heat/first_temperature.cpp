#include "solver/heat/first_temperature.hpp"

#include <cmath>

#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

/// The ratio of the slopes of T+ and U+ in the logarithmic layer.
constexpr double kTurbulentPrandtl = 0.85;

/// Of T+ = 2.12 ln y+ + beta, by Kader (1981).
double thermal_intercept(double prandtl) {
  return std::pow(3.85 * std::cbrt(prandtl) - 1.3, 2) + 2.12 * std::log(prandtl);
}

/// At the temperature of its walls, plus what the source keeps up in a turbulent flow.
FirstTemperature in_channel(const Settings& settings, const Axis& y) {
  const Settings::Heat& heat = settings.heat;
  FirstTemperature first{.shares = std::vector<FirstTemperature::Share>(y.cells())};
  for (const WallCurve& wall : heat.wall_temperature)
    first.datum += wall.mean_along_x(0, settings.grid.size[0]) / 2;
  const double u_tau = settings.scales.friction_velocity, delta = settings.scales.thickness;
  if (!settings.turbulent() || u_tau == 0) return first;
  const auto law = [&](double distance) {
    const double y_plus = distance * u_tau / settings.flow.viscosity;
    return std::clamp(2.12 * std::log1p(y_plus) + thermal_intercept(heat.prandtl),
                      std::min(heat.prandtl * y_plus, 1.0), heat.prandtl * y_plus);
  };
  first.difference = heat.source * delta / u_tau * law(delta);
  for (int j = 0; j < y.cells(); ++j)
    first.shares[j].at_rest = law(delta - std::abs(y.centre(j) - delta)) / law(delta);
  return first;
}

/// Returns the difference of temperature for each unit of flux.
double shape_turbulent_layer(const Settings& settings, const InflowProfile& inflow, const Axis& y,
                             FirstTemperature& first) {
  constexpr double kIntercept = 5, kReachOfEddies = 1.6;
  const double u_e = inflow.u.back(), outer = kTurbulentPrandtl * u_e / inflow.friction_velocity;
  const double whole = std::max(
      outer + thermal_intercept(settings.heat.prandtl) - kTurbulentPrandtl * kIntercept, outer / 4);
  for (int j = 0; j < y.cells() && y.centre(j) < kReachOfEddies * inflow.thickness(); ++j)
    first.shares[j] = {outer / whole, -outer / whole / u_e};
  return whole / inflow.friction_velocity;
}

/// The same for a similar layer over a wall of one temperature, as Pohlhausen solved it: dT/dy
/// falls as exp of the integral of (V_w - g psi) / alpha, with the stream function psi and g = d
/// ln(U_e theta)/dx.
double shape_laminar_layer(const Settings& settings, const InflowProfile& inflow, const Axis& y,
                           FirstTemperature& first) {
  constexpr int kPieces = 64;  // of a cell
  const double u_e = inflow.u.back(), theta = inflow.momentum_thickness();
  const double blowing =
      settings.wall.transpiration[0].mean_along_z(settings.grid.x_start, settings.grid.size[2]);
  const double growth = (std::pow(inflow.friction_velocity / u_e, 2) + blowing / u_e) / theta -
                        (inflow.shape_factor() + 1) * inlet_acceleration(settings) / u_e;
  double stream = 0, exponent = 0, rise = 0;
  for (int j = 0; j < y.cells(); ++j) {
    const double dy = y.width(j) / kPieces;
    for (int n = 0; n < kPieces; ++n) {
      if (n == kPieces / 2) first.shares[j].at_rest = rise;
      const double more = dy * inflow.velocity(y.face(j) + (n + 0.5) * dy);
      const double further =
          dy * (std::max(growth, 0.0) * (stream + more / 2) - blowing) / settings.diffusivity();
      rise += dy * std::exp(std::min(-exponent - further / 2, 500.0));
      stream += more, exponent += further;
    }
  }
  for (FirstTemperature::Share& share : first.shares) share.at_rest = 1 - share.at_rest / rise;
  return rise / settings.diffusivity();
}

}  // namespace

FirstTemperature first_temperature(const Settings& settings, const Axis& y) {
  if (settings.is_channel()) return in_channel(settings, y);
  const Settings::Heat& heat = settings.heat;
  FirstTemperature first{.datum = heat.freestream_temperature,
                         .shares = std::vector<FirstTemperature::Share>(y.cells())};
  const auto shape = settings.turbulent() ? shape_turbulent_layer : shape_laminar_layer;
  const double resistance = shape(settings, make_inflow_profile(settings), y, first);
  const double x = settings.grid.x_start;
  first.difference = heat.wall_flux[0] ? heat.wall_flux[0](x) * resistance
                                       : heat.wall_temperature[0](x) - first.datum;
  return first;
}

}  // namespace wmles
