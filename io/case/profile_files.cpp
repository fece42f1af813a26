// The keys that take a velocity profile, or figures of one.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/case/table_files.hpp"
#include "io/input_error.hpp"
#include "io/reference/plain/height_scales.hpp"
#include "io/reference/plain/mean_profile.hpp"
#include "io/reference/plain/stresses.hpp"
#include "io/reference/plain/velocity_scale.hpp"
#include "io/reference/plain/viscous_length.hpp"
#include "io/reference/published/layout.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

/// A user who names the columns overrides the layout.
std::optional<MeanProfile> published_profile(const ReferenceFile& file, const ReferenceHints& hints,
                                             std::string_view taken, ReadingLog& log) {
  ReadingLog own;
  const auto reference = hints.columns ? std::nullopt : read_published(file, own);
  const auto* profile = reference ? std::get_if<MeanProfile>(&*reference) : nullptr;
  if (profile == nullptr) return std::nullopt;
  log.notes.push_back(fmt::format("{}; the key takes {}", own.notes.front(), taken));
  log.warnings.insert(log.warnings.end(), own.warnings.begin(), own.warnings.end());
  return *profile;
}

void require_family(const MeanProfile& profile, FlowFamily family,
                    const std::filesystem::path& file) {
  if (profile.family == family || profile.family == FlowFamily::kUnknown) return;
  throw InputError(
      fmt::format("{}: the flow is '{}', and the key needs '{}'. Give a profile of that flow.",
                  file.string(), family_name(profile.family), family_name(family)));
}

/// A table for reference.profile need not name the scalings that the key itself states, if its
/// numbers fit them.
void assume_outer_and_wall_units(NamedTable& table, Heights& heights, Series& u) {
  const ReferenceHints& hints = table.hints();
  const auto assume = [&](Series& column, Scaling scaling) {
    column.meaning.scaling = scaling;
    column.meaning.divisor = scaling == Scaling::kDelta ? "delta" : "";
    if (table.table().names.empty()) return;
    const std::string name = describe(column.meaning);
    table.warn(
        fmt::format("{} is taken as {}, by its size alone. If that is right, say so with {}.",
                    column.label, name, table.renaming(column, name)));
  };
  if (hints.friction_velocity || !statements_of(table.table(), {"u_tau"}).empty()) return;
  if (u.is(Scaling::kBare) && std::ranges::max(u.values) > 8 && std::ranges::max(u.values) < 45)
    assume(u, Scaling::kWall);
  if (heights.outer || heights.inner || heights.centre || hints.thickness ||
      !heights.length->is(Scaling::kBare))
    return;
  const double top = heights.length->values.back();
  if (top > 1.02 || (top < 0.51 && !table.table().names.empty())) return;
  assume(*heights.length, Scaling::kDelta);
  heights.outer.swap(heights.length);
}

/// The points may be few, so they need not start near the wall or reach the centre.
void check_channel_points(NamedTable& table, const ScaledHeights& y, const std::vector<double>& u) {
  if (y.outer.back() > 2 || std::ranges::min(u) < -0.01) {
    table.refuse(
        fmt::format("y/delta reaches {:g} and U+ falls to {:g}, but a channel has y/delta from 0 "
                    "to 2 and a positive U+. Check the names of the columns.",
                    y.outer.back(), std::ranges::min(u)));
  }
  const std::size_t peak = std::ranges::max_element(u) - u.begin();
  if (y.outer[peak] < 0.7 && interpolate(y.outer, u, 1) < 0.98 * u[peak]) {
    table.refuse(
        fmt::format("U+ peaks at y/delta = {:g}, and not on the centreline. If the height is over "
                    "the full height, name it y/2h.",
                    y.outer[peak]));
  }
  if (y.re_tau && misfit_at_wall(y.inner, 1, u) > 0.35) {
    table.warn(
        fmt::format("the first U+ is far from a smooth wall's at Re_tau = {:.5g}. Unless the wall "
                    "is rough, check the scale of the height.",
                    *y.re_tau));
  }
}

}  // namespace

Rows read_inflow_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                      ReadingLog& log) {
  using enum Quantity;
  const ReferenceFile content(file);
  if (const auto profile = published_profile(content, hints, "y+, U+ and any uv+", log))
    return side_by_side({profile->y_plus, profile->u_plus, profile->uv_plus});

  NamedTable table(content.table(), hints);
  table.assume_order({{kY}, {kVelocity, kSpeed}, {kUV}}, 2);
  const Heights heights = measure_from_wall(table);
  const Series u = take_velocity(table);
  const std::vector<double> uv = take_stress(table, kUV, heights, u, IfUnscaled::kRefuse);
  if (uv.empty()) table.remark("uv comes from the built-in profile");
  if (const auto others = table.unrecognised(); !table.has({kUV}) && !others.empty()) {
    table.warn(
        fmt::format("no column is named as the shear stress. If one of {} is, name it as in {}.",
                    excerpt(comma_list(others)), hints.option("columns", "-uv=3")));
  }
  table.report(log);
  const auto& y = heights.length ? heights.length : heights.inner ? heights.inner : heights.outer;
  return side_by_side({y.value().values, u.values, uv});
}

Rows read_channel_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                       ReadingLog& log) {
  using enum Quantity;
  const ReferenceFile content(file);
  if (const auto profile = published_profile(content, hints, "y+/Re_tau and U+", log)) {
    require_family(*profile, FlowFamily::kChannel, file);
    return side_by_side({scaled(profile->y_plus, 1 / profile->re_tau), profile->u_plus});
  }

  NamedTable table(content.table(), hints);
  table.assume_order({{kY}, {kVelocity, kSpeed}}, 2);
  Heights heights = measure_from_wall(table);
  Series u = take_velocity(table);
  assume_outer_and_wall_units(table, heights, u);
  u = in_wall_units(table, u);
  const ScaledHeights y = scale_heights(table, heights, u.values);
  check_channel_points(table, y, u.values);
  table.report(log);
  return side_by_side({y.outer, u.values});
}

Rows read_stress_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                      ReadingLog& log) {
  const auto rows_of = [&]<class Data>(const Data& data) -> Rows {
    if constexpr (requires { data.uu_plus; }) {
      Rows rows = side_by_side({scaled(data.y_plus, 1 / data.re_tau), data.uu_plus, data.vv_plus,
                                data.ww_plus, data.uv_plus});
      if (rows.front().size() == 5) return rows;
    }
    throw InputError(fmt::format(
        "{} lacks one of uu, vv, ww and uv. Give all four, or pass the file to `wmles compare`.",
        file.string()));
  };
  return std::visit(rows_of, read_reference(file, hints, log));
}

Rows read_flat_plate_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                          ReadingLog& log) {
  using enum Quantity;
  const ReferenceFile content(file);
  std::optional<MeanProfile> profile =
      published_profile(content, hints, "its Re_theta, cf and H", log);
  if (!profile) {
    NamedTable table(content.table(), hints);
    if (!table.has({kY}) || table.has({kReTheta})) {
      table.assume_order({{kReTheta}, {kSkinFriction}, {kShapeFactor}}, 3);
      const char* example = "Re_theta=1,cf=2,H=3";
      const Series re_theta = table.take_rising(table.take_required(kReTheta, example).index);
      Rows rows = side_by_side({re_theta.values, table.take_required(kSkinFriction, example).values,
                                table.take_required(kShapeFactor, example).values});
      table.report(log);
      return rows;
    }
    profile = mean_profile_in(table);
    table.remark("the key takes its Re_theta, cf and H");
    table.report(log);
  }
  require_family(*profile, FlowFamily::kFlatPlate, file);
  return {plate_figures(*profile)};
}

}  // namespace wmles
