#include "solver/flows/inflow/profile.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"
#include "solver/flows/inflow/law_of_the_wall.hpp"

namespace wmles {
namespace {

InflowProfile with_gap_filled(const InflowProfile& rows, const Settings& settings) {
  InflowProfile whole = rows;
  fill_gap_to_wall(whole.y, whole.u, settings.flow.viscosity, settings.wall.options);
  whole.uv.clear();
  for (const double y : whole.y) whole.uv.push_back(rows.shear_stress(y));
  return whole;
}

/// A user's rows, at the size of the case. That size and the layer under their first point depend
/// on each other.
InflowProfile own_profile(const Settings& settings) {
  const double theta = settings.inflow.momentum_thickness, u_e = settings.flow.freestream_velocity;
  InflowProfile rows = tabulated_profile(settings.inflow.profile);
  rows.rescale(theta, u_e);
  if (!settings.turbulent()) return rows;
  for (int pass = 0; pass < 5; ++pass) {
    const double reached = with_gap_filled(rows, settings).momentum_thickness();
    rows.rescale(rows.momentum_thickness() * theta / reached, u_e);
  }
  return with_gap_filled(rows, settings);
}

}  // namespace

double InflowProfile::flux(double height) const {
  double sum = 0;
  std::size_t n = 1;
  for (; n < y.size() && y[n] < height; ++n) sum += (y[n] - y[n - 1]) * (u[n] + u[n - 1]) / 2;
  return sum + (height - y[n - 1]) * (velocity(height) + u[n - 1]) / 2;
}

double InflowProfile::thickness() const {
  const double edge = 0.99 * u.back();
  std::size_t n = 1;
  while (u[n] < edge) ++n;
  return std::lerp(y[n - 1], y[n], (edge - u[n - 1]) / (u[n] - u[n - 1]));
}

double InflowProfile::momentum_thickness() const {
  double sum = 0;
  for (std::size_t n = 1; n < y.size(); ++n) {
    const double a = u[n - 1] / u.back(), b = u[n] / u.back();
    sum += (y[n] - y[n - 1]) * (a * (1 - a) + b * (1 - b)) / 2;
  }
  return sum;
}

void InflowProfile::rescale(double theta, double free_stream) {
  const double length = theta / momentum_thickness(), speed = free_stream / u.back();
  for (double& height : y) height *= length;
  for (double& value : u) value *= speed;
  for (double& value : uv) value *= speed * speed;
  friction_velocity *= speed;
}

InflowProfile tabulated_profile(const std::vector<std::vector<double>>& rows) {
  InflowProfile profile;
  if (rows.front()[0] > 0) profile = {{0}, {0}, {0}};
  for (const std::vector<double>& row : rows) {
    profile.y.push_back(row[0]);
    profile.u.push_back(row[1]);
    profile.uv.push_back(row.size() > 2 ? row[2] : 0);
  }
  return profile;
}

void fill_gap_to_wall(std::vector<double>& y, std::vector<double>& u, double viscosity,
                      const WallModelOptions& wall) {
  constexpr double kSublayer = 5;   // in wall units
  constexpr double kSpacing = 0.1;  // of the new points, in ln(1 + y+)
  const double height = y[1], speed = u[1], reynolds = speed * height / viscosity;
  if (!(reynolds > kSublayer * kSublayer) || std::isinf(reynolds)) return;

  // The y+ of the first point follows from y+ U+ = y U / nu.
  const auto shift = [&](double first) { return roughness_function(wall, first / height); };
  const auto excess = [&](double log_first) {
    const double first = std::exp(log_first);
    return std::log1p(first * law_of_the_wall(first, shift(first))) - std::log1p(reynolds);
  };
  const Evaluation low{0, excess(0)}, high{std::log(reynolds), excess(std::log(reynolds))};
  if (high.value <= 0) return;  // it lies among the roughness elements
  const double first = std::exp(root_between(excess, low, high, 1e-12));

  const int intervals = static_cast<int>(std::log1p(first) / kSpacing);
  for (int n = 1; n < intervals; ++n) {
    const double y_plus = std::expm1(std::log1p(first) * n / intervals);
    y.insert(y.begin() + n, height * y_plus / first);
    u.insert(u.begin() + n, first * viscosity / height * law_of_the_wall(y_plus, shift(first)));
  }
}

double inlet_acceleration(const Settings& settings) {
  const auto& u_e = settings.top.edge_velocity;
  if (!u_e) return 0;
  const double x = settings.grid.x_start, dx = 1e-4 * settings.grid.size[0];
  return (u_e(x + dx) - u_e(x)) / dx;
}

InflowProfile make_inflow_profile(const Settings& settings) {
  const double theta = settings.inflow.momentum_thickness;
  const double u_e = settings.flow.freestream_velocity, nu = settings.flow.viscosity;
  // A swept layer is a plane one along its free stream, whose stresses count here along x.
  const double speed = std::hypot(u_e, settings.flow.spanwise_velocity);
  const bool built_in = settings.inflow.profile.empty();
  InflowProfile own = built_in ? InflowProfile{} : own_profile(settings);
  InflowProfile standard =
      settings.inflow.state == InflowState::kTurbulent
          ? turbulent_profile(speed * theta / nu, settings.wall.options, speed / nu,
                              built_in ? settings.inflow.shape_factor : own.shape_factor(),
                              theta * inlet_acceleration(settings) / u_e)
          : laminar_profile(theta * theta * inlet_acceleration(settings) / nu);
  standard.rescale(theta, u_e);
  for (double& stress : standard.uv) stress *= speed / u_e;
  standard.friction_velocity *= std::sqrt(speed / u_e);
  if (settings.inflow.state == InflowState::kLaminar) {
    standard.friction_velocity = std::sqrt(nu * standard.u[1] / standard.y[1]);
  }
  if (built_in) return standard;

  // The standard profile of the same shape factor supplies what a user's lacks.
  own.friction_velocity = standard.friction_velocity;
  if (settings.inflow.profile.front().size() == 2) {
    const double stretch = standard.thickness() / own.thickness();
    std::transform(own.y.begin(), own.y.end(), own.uv.begin(),
                   [&](double y) { return standard.shear_stress(y * stretch); });
  }
  return own;
}

}  // namespace wmles
