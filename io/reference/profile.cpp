#include "io/reference/profile.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "numerics/interpolate.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

constexpr std::size_t kMinPoints = 5;
constexpr double kWallRoundOff = 1e-9;  // in wall units
constexpr double kFreeStream = 1.3;     // y / delta_99 above which U has stopped rising

auto columns_of(MeanProfile& profile) {
  return std::vector{&profile.y_plus,  &profile.u_plus,  &profile.du_dy_plus, &profile.uv_plus,
                     &profile.uu_plus, &profile.vv_plus, &profile.ww_plus,    &profile.t_plus};
}

void start_at_wall(MeanProfile& profile) {
  if (profile.y_plus.front() > kWallRoundOff) {
    for (std::vector<double>* column : columns_of(profile)) {
      if (!column->empty()) column->insert(column->begin(), column == &profile.du_dy_plus ? 1 : 0);
    }
  }
  profile.y_plus.front() = 0;
  profile.u_plus.front() = 0;
}

/// Wrong units or swapped columns show at the wall, where U+ = y+ in every flow. The bounds leave
/// room for pressure gradients, and for a first point far above the viscous sublayer.
void check_wall_units(const MeanProfile& profile, const Table& table) {
  const std::size_t first = profile.y_plus.front() > kWallRoundOff ? 0 : 1;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const double y = profile.y_plus[row];
    const double u = profile.u_plus[row];
    const bool plausible = row < first    ? std::abs(u) < 0.01
                           : row == first ? u > 0.5 * std::min(y, 4.0) && u < 2 * y
                                          : u > 0 && u < 1e4;
    if (plausible) continue;
    throw InputError(fmt::format(
        "{}: U+ = {:.5g} at y+ = {:.5g} does not fit an attached layer, where U+ = y+ at the wall. "
        "Check the columns, and that all values are in the same units; --length-scale converts y.",
        table.where(row), u, y));
  }
}

/// Where U grows in proportion to y, the points lie in the viscous sublayer, whatever y+ says.
void check_sublayer(const MeanProfile& profile, const Table& table) {
  const auto &y = profile.y_plus, &u = profile.u_plus;
  const std::size_t first = y.front() > kWallRoundOff ? 0 : 1;
  const std::size_t next = std::ranges::lower_bound(y, 1.4 * y[first]) - y.begin();
  if (next == y.size()) return;
  const double slope = u[first] / y[first];
  if (slope > 0.2 || u[next] / y[next] < 0.9 * slope) return;
  throw InputError(fmt::format(
      "{}: U+ = {:.5g} grows in proportion to y, as in the viscous sublayer, but y+ = {:.5g}. "
      "Give the viscosity in the units of U, and name the unit of y, as in 'y [mm]', or convert it "
      "with --length-scale.",
      table.where(first), u[first], y[first]));
}

void check_centre(const MeanProfile& profile, const Table& table) {
  const bool has_centre =
      profile.family == FlowFamily::kChannel || profile.family == FlowFamily::kPipe;
  const double centre = interpolate(profile.y_plus, profile.u_plus, profile.re_tau);
  if (!has_centre || profile.u_plus.back() < 1.01 * centre) return;
  throw InputError(fmt::format(
      "{}: U+ still rises at y+ = {:.5g}, beyond the centre at Re_tau = {:.5g}. Check the Reynolds "
      "number, and the kind of flow.",
      table.where(table.rows() - 1), profile.y_plus.back(), profile.re_tau));
}

/// The mean of U+ over the cross-section, by the trapezoidal rule with its end correction where the
/// slope is known. U is flat between the last point and the centre.
double bulk_velocity(const MeanProfile& tabulated) {
  const MeanProfile profile = with_gap_filled(tabulated);
  const auto& y = profile.y_plus;
  const auto& u = profile.u_plus;
  const auto& slope = profile.du_dy_plus;
  const bool is_pipe = profile.family == FlowFamily::kPipe;
  const auto weight = [&](double height) {
    return is_pipe ? 2 * (1 - height / profile.re_tau) : 1;
  };
  double integral = 0;
  std::size_t top = 0;
  for (; top + 1 < y.size() && y[top + 1] <= profile.re_tau; ++top) {
    const double dy = y[top + 1] - y[top];
    integral += dy * (weight(y[top]) * u[top] + weight(y[top + 1]) * u[top + 1]) / 2;
    if (!is_pipe && !slope.empty()) integral += dy * dy * (slope[top] - slope[top + 1]) / 12;
  }
  integral += (profile.re_tau - y[top]) * weight((y[top] + profile.re_tau) / 2) * u[top];
  return integral / profile.re_tau;
}

void add_what_follows(MeanProfile& profile) {
  std::optional<double> velocity_scale;
  switch (profile.family) {
    case FlowFamily::kChannel:
    case FlowFamily::kPipe:
      // The pressure gradient balances the wall stress.
      profile.pressure_gradient_plus =
          (profile.family == FlowFamily::kPipe ? -2 : -1) / profile.re_tau;
      velocity_scale = bulk_velocity(profile);
      break;
    case FlowFamily::kFlatPlate:
      profile.pressure_gradient_plus = 0;
      if (profile.y_plus.back() > kFreeStream * profile.re_tau)
        velocity_scale = profile.u_plus.back();
      break;
    case FlowFamily::kCouette:
      profile.pressure_gradient_plus = 0;
      break;
    case FlowFamily::kUnknown:
      break;
  }
  if (!profile.skin_friction && velocity_scale) {
    profile.skin_friction = 2 / (*velocity_scale * *velocity_scale);
  }
}

}  // namespace

double re_tau_from_heights(const Table& table, const std::vector<double>& y_plus,
                           const std::vector<double>& y_over_thickness) {
  table.require_increasing(y_plus, "y+");
  const double re_tau = y_plus.back() / y_over_thickness.back();
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const double height = y_over_thickness[row];
    if (re_tau > 0 && std::abs(y_plus[row] / re_tau - height) < 0.01 * (1 + height)) continue;
    throw InputError(fmt::format(
        "{}: y+ = {:.5g} at y/delta = {:.5g}, but the last row gives Re_tau = {:.5g}. Both columns "
        "must measure the distance from the wall.",
        table.where(row), y_plus[row], height, re_tau));
  }
  return re_tau;
}

void check_heights(const Table& table, const std::vector<double>& y_plus, double re_tau,
                   FlowFamily family) {
  table.require_increasing(y_plus, "y+");
  if (!(re_tau >= 1 && re_tau <= 1e8 && y_plus.back() <= 1e12)) {
    throw InputError(
        fmt::format("{}: Re_tau = {:.5g}, with y+ up to {:.5g}, fits no wall layer. Check the "
                    "columns and their units.",
                    table.file.string(), re_tau, y_plus.back()));
  }
  // Grids often stop half a cell short of a centreline, where U is flat. At delta_99 it is not.
  const double reach = family == FlowFamily::kFlatPlate ? 0.99 : 0.95;
  if (!(y_plus.back() >= reach * re_tau)) {
    throw InputError(fmt::format(
        "{}: the profile stops at y+ = {:.5g}, short of the edge at Re_tau = {:.5g}. The file may "
        "be truncated: get a complete copy, or check the Reynolds number.",
        table.where(table.rows() - 1), y_plus.back(), re_tau));
  }
  if (y_plus.front() < -kWallRoundOff || y_plus.front() > 0.1 * re_tau) {
    throw InputError(fmt::format(
        "{}: the profile starts at y+ = {:.5g}. Measure y from the wall, and start below a tenth "
        "of the thickness, y+ = {:.5g}.",
        table.where(0), y_plus.front(), 0.1 * re_tau));
  }
  const std::size_t inside = std::ranges::upper_bound(y_plus, re_tau) - y_plus.begin();
  if (inside < kMinPoints) {
    throw InputError(
        fmt::format("{}: only {} points lie in the layer, below Re_tau = {:.5g}. Give at least {}, "
                    "or check the unit of y; --length-scale converts it.",
                    table.file.string(), inside, re_tau, kMinPoints));
  }
}

MeanProfile completed(MeanProfile profile, const Table& table) {
  for (const std::vector<double>* column : columns_of(profile)) {
    for (std::size_t row = 0; row < column->size(); ++row) {
      if (std::isfinite((*column)[row])) continue;
      throw InputError(table.where(row) +
                       ": a value is not finite in wall units. Correct the row.");
    }
  }
  check_heights(table, profile.y_plus, profile.re_tau, profile.family);
  check_wall_units(profile, table);
  check_sublayer(profile, table);
  check_centre(profile, table);
  start_at_wall(profile);
  add_what_follows(profile);
  return profile;
}

// Roughness lowers U+ by any amount, and only a strong adverse gradient doubles it.
void compare_with_log_law(NamedTable& table, const MeanProfile& profile, bool y_lacks_unit) {
  const double y = 0.1 * profile.re_tau, u = interpolate(profile.y_plus, profile.u_plus, y);
  const double smooth = std::min(y, std::log1p(y) / 0.41 + 5);
  if (std::abs(u / smooth - 1) < 0.3) return;
  const std::string finding = fmt::format(
      "U+ = {:.3g} at y+ = {:.4g}, where a smooth wall has {:.3g}. Unless the wall is rough or the "
      "gradient strong, check that u_tau has the unit of U, and the viscosity that of y and U.",
      u, y, smooth);
  if (y_lacks_unit) {
    table.refuse(fmt::format("{} Then name the unit of y, as in 'y [mm]', or confirm it with {}.",
                             finding, table.hints().option("length_scale", 1)));
  }
  if (u > 2.5 * smooth && profile.family != FlowFamily::kUnknown) table.refuse(finding);
  table.warn(finding);
}

MeanProfile with_gap_filled(const MeanProfile& profile) {
  MeanProfile whole;
  whole.family = profile.family;
  whole.re_tau = profile.re_tau;
  whole.y_plus = profile.y_plus;
  whole.u_plus = profile.u_plus;
  fill_gap_to_wall(whole.y_plus, whole.u_plus, 1);
  if (whole.y_plus.size() == profile.y_plus.size()) whole.du_dy_plus = profile.du_dy_plus;
  return whole;
}

LayerIntegrals integrate_layer(const std::vector<double>& y, const std::vector<double>& u,
                               double edge_velocity, double viscosity) {
  std::vector<double> heights = y, speeds = u;
  fill_gap_to_wall(heights, speeds, viscosity);
  double displacement = 0, theta = 0;
  for (std::size_t n = 1; n < heights.size(); ++n) {
    const double a = speeds[n - 1] / edge_velocity, b = speeds[n] / edge_velocity;
    displacement += (heights[n] - heights[n - 1]) * (2 - a - b) / 2;
    theta += (heights[n] - heights[n - 1]) * (a * (1 - a) + b * (1 - b)) / 2;
  }
  return {theta, displacement / theta};
}

std::vector<double> plate_figures(const MeanProfile& profile) {
  const double u_e = profile.u_plus.back();
  const LayerIntegrals own = integrate_layer(profile.y_plus, profile.u_plus, u_e, 1);
  return {profile.re_theta.value_or(own.momentum_thickness * u_e),
          profile.skin_friction.value_or(2 / (u_e * u_e)),
          profile.shape_factor.value_or(own.shape_factor)};
}

}  // namespace wmles
