#include "io/reference/plain/stresses.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "io/input_error.hpp"
#include "io/reference/plain/velocity_scale.hpp"

namespace wmles {
namespace {

double largest_size(const std::vector<double>& values) {
  double size = 0;
  for (const double value : values) size = std::max(size, std::abs(value));
  return size;
}

bool is_dimensional(const Series& column) {
  return column.is(Scaling::kBare) || column.is(Scaling::kUnit);
}

/// What turns the root of a stress into the unit of a velocity, if their names alone say.
std::optional<double> factor_by_names(const Series& stress, const Series& velocity) {
  if (stress.is(Scaling::kUnit) && velocity.is(Scaling::kUnit))
    return stress.meaning.unit.size / velocity.meaning.unit.size;
  const bool is_alike =
      stress.is(velocity.meaning.scaling) && stress.meaning.divisor == velocity.meaning.divisor;
  if (is_alike || (is_dimensional(stress) && is_dimensional(velocity))) return 1;
  return std::nullopt;
}

std::optional<double> factor_to_velocity(NamedTable& table, const Series& stress,
                                         const Series& velocity) {
  using enum Scaling;
  if (const auto factor = factor_by_names(stress, velocity)) return factor;
  const double peak = largest_size(velocity.values);
  const NamedTable::Quantities speeds = {Quantity::kVelocity, Quantity::kSpeed};
  const auto twin =
      table.take_if_whole(is_dimensional(stress) ? table.find(speeds, {kUnit, kBare})
                                                 : table.find(speeds, {stress.meaning.scaling}));
  if (twin && largest_size(twin->values) > 0) {
    if (const auto factor = factor_by_names(stress, *twin))
      return *factor * peak / largest_size(twin->values);
  }
  if (stress.is(kRatio) && is_peak_velocity(stress.meaning.divisor) && peak > 0) return peak;
  if (stress.is(kWall)) return friction_velocity_for(table, velocity);
  if (!velocity.is(kWall)) return std::nullopt;
  const std::optional<double> u_tau = friction_velocity_for(table, stress);
  return u_tau ? std::optional(1 / *u_tau) : std::nullopt;
}

/// Whether the peak of a stress is that of a channel or a flat plate in wall units.
bool peaks_as_in_wall_units(Quantity stress, double peak) {
  if (stress == Quantity::kUV) return peak > 0.5 && peak < 1.2;
  if (stress == Quantity::kUU) return peak > 2 && peak < 15;
  return peak > 0.4 && peak < 5;
}

/// A stress with a bare name beside U+ or U/Ue has their scale, if its size says so too.
bool shares_scale(const Series& stress, const Series& velocity) {
  const double peak = largest_size(stress.values);
  if (!stress.is(Scaling::kBare)) return false;
  if (velocity.is(Scaling::kWall))
    return peak == 0 || peaks_as_in_wall_units(stress.meaning.quantity, peak);
  return peak < 0.01 * std::pow(largest_size(velocity.values), 2);
}

void check_variance(const NamedTable& table, const Series& stress) {
  const auto least = std::ranges::min_element(stress.values);
  if (*least >= -0.01 * largest_size(stress.values)) return;
  throw InputError(fmt::format(
      "{}: {} is a variance, and cannot be {:g}. Correct the row, or the name of the column.",
      table.table().where(least - stress.values.begin()), stress.label, *least));
}

/// Turbulence carries momentum to the wall, so uv is negative whatever its column is called.
void correct_shear_sign(NamedTable& table, const Heights& heights, Series& uv) {
  const bool is_positive = std::accumulate(uv.values.begin(), uv.values.end(), 0.0) > 0;
  if (is_positive) {
    for (double& value : uv.values) value = 0 - value;
  }
  if (!is_positive || heights.is_mirrored) return;
  table.remark("the sign of uv is reversed");
  table.warn(
      fmt::format("{} gives a positive uv, which no wall layer has, so its sign is reversed. If it "
                  "is no shear stress, skip it with {}.",
                  uv.label, table.renaming(uv, "-")));
}

/// From a channel at Re_tau = 1e5 to a separating layer, the peak of a stress lies between 5e-4 and
/// 0.04 of the square of the greatest U.
void check_size(NamedTable& table, const Series& stress, const Series& velocity) {
  constexpr double kUsualPeakVelocity = 22;  // in wall units
  const double speed = velocity.values.empty() ? kUsualPeakVelocity : largest_size(velocity.values);
  const double share = largest_size(stress.values) / (speed * speed);
  if (share == 0 || (share > 1e-4 && share < 0.05)) return;
  const std::string finding = fmt::format(
      "{} peaks at {:.2g} of the greatest U^2, where a turbulent layer has 0.001 to 0.03",
      stress.label, share);
  if (share < 0.25) return table.warn(finding + ". Check its scale.");
  table.refuse(
      fmt::format("{}. Name its scale, as in {}, or skip it with {}.", finding,
                  table.renaming(stress, fmt::format("{}+", symbol_of(stress.meaning.quantity))),
                  table.renaming(stress, "-")));
}

}  // namespace

std::vector<double> take_stress(NamedTable& table, Quantity quantity, const Heights& heights,
                                const Series& velocity, IfUnscaled if_unscaled) {
  using enum Scaling;
  std::optional<Series> stress = table.take_if_whole(
      table.find({quantity}, {velocity.meaning.scaling, kWall, kUnit, kBare, kRatio}));
  if (!stress) return {};
  std::optional<double> factor = factor_to_velocity(table, *stress, velocity);
  if (!factor && shares_scale(*stress, velocity)) {
    factor = 1;
    table.remark(fmt::format("{} is taken on the scale of {}, which its size fits", stress->label,
                             describe(velocity.meaning)));
  }
  if (!factor) {
    const std::string reason = fmt::format(
        "it is not on the scale of {}, and nothing gives the ratio of the two, such as u_tau. Give "
        "{}, or rename the column as in {}.",
        describe(velocity.meaning), table.hints().option("friction_velocity"),
        table.renaming(*stress, describe({.quantity = quantity,
                                          .scaling = velocity.is(kWall) ? kWall : kBare,
                                          .divisor = velocity.meaning.divisor})));
    if (if_unscaled == IfUnscaled::kRefuse)
      table.refuse(stress->label + " cannot be used: " + reason);
    table.leave_out(*stress, reason);
    return {};
  }
  if (quantity == Quantity::kUV) {
    correct_shear_sign(table, heights, *stress);
  } else {
    check_variance(table, *stress);
  }
  stress->values = scaled(stress->values, *factor * *factor);
  check_size(table, *stress, velocity);
  return stress->values;
}

}  // namespace wmles
