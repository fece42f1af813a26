#include "io/reference/plain/mean_profile.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/input_error.hpp"
#include "io/reference/plain/height_scales.hpp"
#include "io/reference/plain/stresses.hpp"
#include "io/reference/plain/velocity_scale.hpp"
#include "io/reference/profile.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

FlowFamily family_from(const ReferenceHints& hints) {
  if (!hints.flow) return FlowFamily::kUnknown;
  for (const FlowFamily family : {FlowFamily::kChannel, FlowFamily::kPipe, FlowFamily::kFlatPlate,
                                  FlowFamily::kCouette, FlowFamily::kUnknown}) {
    if (lower_case(*hints.flow) == family_name(family)) return family;
  }
  throw InputError(hints.option("flow", *hints.flow) +
                   ": give channel, pipe, flat-plate, couette or unknown.");
}

/// What a mean profile and one of stresses alone have in common.
template <class Profile>
Profile heights_and_stresses(NamedTable& table, const Heights& heights, const Series& u_plus,
                             IfUnscaled if_unscaled) {
  Profile profile;
  profile.family = family_from(table.hints());
  if (heights.centre && profile.family == FlowFamily::kFlatPlate) {
    table.refuse(
        fmt::format("the profile has a centreline, which a flat plate has not. Correct {}.",
                    table.hints().option("flow")));
  }
  const ScaledHeights y = scale_heights(table, heights, u_plus.values);
  if (!y.re_tau) refuse_without_re_tau(table);
  profile.re_tau = *y.re_tau;
  profile.y_plus = y.inner;
  profile.uu_plus = take_stress(table, Quantity::kUU, heights, u_plus, if_unscaled);
  profile.vv_plus = take_stress(table, Quantity::kVV, heights, u_plus, if_unscaled);
  profile.ww_plus = take_stress(table, Quantity::kWW, heights, u_plus, if_unscaled);
  profile.uv_plus = take_stress(table, Quantity::kUV, heights, u_plus, if_unscaled);
  return profile;
}

/// Its integral must give U+ back, since names such as dU/dy stand for slopes on any scale.
std::vector<double> take_slope(NamedTable& table, const Heights& heights,
                               const MeanProfile& profile) {
  const auto slope = table.take_if_whole(
      table.find({Quantity::kSlope}, {Scaling::kWall, Scaling::kBare, Scaling::kUnit}));
  if (!slope) return {};
  std::vector<double> values = scaled(slope->values, heights.is_mirrored ? -1 : 1);
  double rise = 0;
  for (std::size_t n = 1; n < values.size(); ++n)
    rise += (values[n] + values[n - 1]) / 2 * (profile.y_plus[n] - profile.y_plus[n - 1]);
  const double ratio = rise / (profile.u_plus.back() - profile.u_plus.front());
  if (std::abs(ratio - 1) < (slope->is(Scaling::kWall) ? 0.3 : 0.05)) return values;
  table.leave_out(
      *slope,
      fmt::format("it is {:.3g} times dU+/dy+, which is taken from differences of U instead.",
                  ratio));
  return {};
}

/// Roughness lowers U+ by any amount, and only a strong adverse gradient doubles it.
void compare_with_smooth_wall(NamedTable& table, const MeanProfile& profile) {
  const double y = 0.1 * profile.re_tau;
  const double u = interpolate(profile.y_plus, profile.u_plus, y),
               expected = smooth_wall_velocity(y);
  if (std::abs(u / expected - 1) < 0.3) return;
  const std::string finding = fmt::format(
      "U+ = {:.3g} at a tenth of the thickness, where a smooth wall at Re_tau = {:.5g} has {:.3g}",
      u, profile.re_tau, expected);
  if (u > 2.5 * expected && profile.family != FlowFamily::kUnknown)
    table.refuse(finding + ". Check the scales, and that u_tau has the unit of U.");
  table.warn(finding +
             ". Unless the wall is rough or the gradient strong, check the units and the scales.");
}

}  // namespace

MeanProfile mean_profile_in(NamedTable& table) {
  const Heights heights = measure_from_wall(table);
  const Series u_plus = in_wall_units(table, take_velocity(table));
  auto profile = heights_and_stresses<MeanProfile>(table, heights, u_plus, IfUnscaled::kLeaveOut);
  profile.u_plus = u_plus.values;
  profile.du_dy_plus = take_slope(table, heights, profile);
  profile = completed(profile, table.table());
  compare_with_smooth_wall(table, profile);
  return profile;
}

FluctuationProfile fluctuations_in(NamedTable& table) {
  const Heights heights = measure_from_wall(table);
  Series no_velocity;
  no_velocity.meaning = {.quantity = Quantity::kVelocity, .scaling = Scaling::kWall};
  auto profile =
      heights_and_stresses<FluctuationProfile>(table, heights, no_velocity, IfUnscaled::kRefuse);
  if (profile.uu_plus.empty() && profile.vv_plus.empty() && profile.ww_plus.empty() &&
      profile.uv_plus.empty()) {
    table.refuse("every column of stresses has a gap. Fill it, or remove the row.");
  }
  check_heights(table.table(), profile.y_plus, profile.re_tau, profile.family);
  return profile;
}

}  // namespace wmles
