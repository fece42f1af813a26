#pragma once

#include <vector>

#include "numerics/interpolate.hpp"
#include "solver/core/settings.hpp"

namespace wmles {

/// The mean flow at the inlet of a boundary layer, as points from the wall to the free stream.
struct InflowProfile {
  std::vector<double> y;
  std::vector<double> u;
  std::vector<double> uv;  ///< the Reynolds shear stress, which is negative
  double friction_velocity = 0;

  double velocity(double height) const { return interpolate(y, u, height); }
  double shear_stress(double height) const { return interpolate(y, uv, height); }
  /// The integral of U from the wall.
  double flux(double height) const;
  /// delta_99
  double thickness() const;
  double displacement_thickness() const { return y.back() - flux(y.back()) / u.back(); }
  double momentum_thickness() const;
  double shape_factor() const { return displacement_thickness() / momentum_thickness(); }

  /// Gives the same shape another momentum thickness and free-stream velocity.
  void rescale(double theta, double free_stream);
};

/// A flat-plate profile in wall units: a law of the wall and a wake. The next two arguments
/// matter only on a rough wall. With a shape factor, the wake is as strong as that asks.
/// `acceleration` is (theta / U_e) dU_e/dx.
InflowProfile turbulent_profile(double re_theta, const WallModelOptions& wall = {},
                                double u_e_over_nu = 0, double shape_factor = 0,
                                double acceleration = 0);

/// The Falkner-Skan profile with theta^2 (dU_e/dx) / nu = `thwaites`, in similarity variables.
InflowProfile laminar_profile(double thwaites);
/// The range of that parameter in which the profile exists: from separation to a strong
/// acceleration.
inline constexpr double kLeastThwaites = -0.068, kGreatestThwaites = 0.1;

/// A user's rows of y, U and perhaps uv, in their own units.
InflowProfile tabulated_profile(const std::vector<std::vector<double>>& rows);

/// Adds points between the wall, y[0] = 0, and a first point above the viscous sublayer. They
/// follow the law of the wall, with the friction velocity at which it meets that point. Every
/// integral of a user's profile goes through here.
void fill_gap_to_wall(std::vector<double>& y, std::vector<double>& u, double viscosity,
                      const WallModelOptions& wall = {});

/// dU_e/dx at the inlet, if the case prescribes U_e, and else 0.
double inlet_acceleration(const Settings& settings);

InflowProfile make_inflow_profile(const Settings& settings);

}  // namespace wmles
