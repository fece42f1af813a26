// Channels of Lee and Moser: the mean profile, and the covariances of the velocity.
#include "io/reference/layout.hpp"
#include "io/reference/profile.hpp"

namespace wmles {
namespace {

constexpr const char* kCredit = "Lee & Moser (2015)";

bool is_mean(const ReferenceFile& file) {
  return file.has_columns({"y/delta", "y^+", "U", "dU/dy", "W", "P"});
}

Reference read_mean(const ReferenceFile& file) {
  const Table table = file.table();
  MeanProfile profile;
  profile.credit = kCredit;
  profile.family = FlowFamily::kChannel;
  profile.y_plus = table.column({"y^+"});
  profile.re_tau = re_tau_from_heights(table, profile.y_plus, table.column({"y/delta"}));
  profile.u_plus = table.column({"U"});
  profile.du_dy_plus = table.column({"dU/dy"});
  const auto friction_velocity = stated_value(table, "u_tau");
  const auto bulk_velocity = stated_value(table, "U_mean");
  if (friction_velocity && bulk_velocity) {
    const double ratio = *friction_velocity / *bulk_velocity;
    profile.skin_friction = 2 * ratio * ratio;
  }
  return completed(profile, table);
}

bool is_fluctuations(const ReferenceFile& file) {
  return file.has_columns({"y/delta", "y^+", "u'u'", "v'v'", "w'w'", "u'v'", "u'w'", "v'w'", "k"});
}

Reference read_fluctuations(const ReferenceFile& file) {
  const Table table = file.table();
  FluctuationProfile profile;
  profile.credit = kCredit;
  profile.y_plus = table.column({"y^+"});
  profile.re_tau = re_tau_from_heights(table, profile.y_plus, table.column({"y/delta"}));
  check_heights(table, profile.y_plus, profile.re_tau, FlowFamily::kChannel);
  profile.uu_plus = table.column({"u'u'"});
  profile.vv_plus = table.column({"v'v'"});
  profile.ww_plus = table.column({"w'w'"});
  profile.uv_plus = table.column({"u'v'"});
  return profile;
}

}  // namespace

const Layout kLeeMoserMean{is_mean, read_mean};
const Layout kLeeMoserFluctuations{is_fluctuations, read_fluctuations};

}  // namespace wmles
