// A plain profile in wall units.
#include "io/reference/plain/readers.hpp"
#include "io/reference/profile.hpp"

namespace wmles {
namespace {

/// What a mean profile and one of stresses alone have in common.
template <class Profile>
Profile heights_and_stresses(const PlainProfile& plain, double u_tau) {
  const auto stress = [&](Quantity quantity) {
    return scaled(take_stress(plain, quantity, plain.velocity.values.empty()), 1 / (u_tau * u_tau));
  };
  Profile profile;
  profile.family = family_in(plain.table.hints());
  const ScaledHeights y = scale_heights(plain, true);
  profile.re_tau = y.re_tau;
  profile.y_plus = y.inner;
  profile.uu_plus = stress(Quantity::kUU);
  profile.vv_plus = stress(Quantity::kVV);
  profile.ww_plus = stress(Quantity::kWW);
  profile.uv_plus = stress(Quantity::kUV);
  return profile;
}

}  // namespace

MeanProfile mean_profile_in(NamedTable& table) {
  const PlainProfile plain = measure_from_wall(table);
  const double u_tau = friction_velocity_of(plain);
  auto profile = heights_and_stresses<MeanProfile>(plain, u_tau);
  profile.u_plus = scaled(plain.velocity.values, 1 / u_tau);
  if (const auto slope = table.take_if_whole(table.find({Quantity::kSlope}, {Scaling::kWall})))
    profile.du_dy_plus = scaled(slope->values, plain.is_mirrored ? -1 : 1);
  if (const auto temperature =
          table.take_if_whole(table.find({Quantity::kTemperature}, {Scaling::kWall})))
    profile.t_plus = temperature->values;
  profile = completed(profile, table.table());
  const bool is_bare = !plain.inner && plain.length && plain.length->is(Scaling::kBare);
  compare_with_log_law(table, profile, is_bare && !table.hints().length_scale);
  return profile;
}

FluctuationProfile fluctuations_in(NamedTable& table) {
  auto profile = heights_and_stresses<FluctuationProfile>(measure_from_wall(table, false), 1);
  if (!table.has(kStresses)) table.refuse("every stress has a gap. Fill it, or remove the row.");
  check_heights(table.table(), profile.y_plus, profile.re_tau, profile.family);
  return profile;
}

}  // namespace wmles
