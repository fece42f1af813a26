// Channels of del Álamo, Hoyas and Jiménez.
#include "io/reference/profile.hpp"
#include "io/reference/published/layout.hpp"

namespace wmles {
namespace {

bool is_jimenez_channel(const ReferenceFile& file) {
  return file.has_columns({"y/h", "y+", "U+", "u'+", "-Om_z+", "uv'+"});
}

Reference read_jimenez_channel(const ReferenceFile& file) {
  const Table table = file.table();
  MeanProfile profile;
  profile.credit = "del Álamo & Jiménez (2003); Hoyas & Jiménez (2006)";
  profile.family = FlowFamily::kChannel;
  profile.y_plus = table.column({"y+"});
  // The header's Re_tau is nominal: 550 for 546.7.
  profile.re_tau = re_tau_from_heights(table, profile.y_plus, table.column({"y/h"}));
  profile.u_plus = table.column({"U+"});
  profile.du_dy_plus = table.column({"-Om_z+"});
  profile.uv_plus = table.column({"uv'+"});
  profile.uu_plus = squared(table.column({"u'+"}));
  profile.vv_plus = squared(table.column({"v'+"}));
  profile.ww_plus = squared(table.column({"w'+"}));
  return completed(profile, table);
}

}  // namespace

const Layout kJimenezChannel{is_jimenez_channel, read_jimenez_channel};

}  // namespace wmles
