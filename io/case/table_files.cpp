#include "io/case/table_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/reference/plain/case_units.hpp"
#include "io/reference/plain/distributions.hpp"
#include "io/reference/plain/height_scales.hpp"
#include "io/reference/plain/mean_profile.hpp"
#include "io/reference/plain/stresses.hpp"
#include "io/reference/plain/velocity_scale.hpp"
#include "io/reference/published/layout.hpp"

namespace wmles {
namespace {

/// Empty columns are left out.
Rows side_by_side(const std::vector<std::vector<double>>& columns) {
  Rows rows(columns.front().size());
  for (const std::vector<double>& column : columns) {
    for (std::size_t row = 0; row < column.size(); ++row) rows[row].push_back(column[row]);
  }
  return rows;
}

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

Rows curve_rows(NamedTable& table, NamedTable::Quantities quantities, Series (*take)(NamedTable&),
                ReadingLog& log) {
  table.assume_order({{Quantity::kX}, quantities}, 2);
  Series x = take_x(table);
  Series values = take(table);
  to_case_units(table, {&x, &values});
  table.report(log);
  return side_by_side({x.values, values.values});
}

Series take_transpiration(NamedTable& table) {
  const auto index = table.find({Quantity::kNormalVelocity, Quantity::kSpeed});
  if (!index) table.refuse_missing("V", "x=1,V=2");
  return table.take(*index);
}

Series take_required(NamedTable& table, Quantity quantity, std::string_view example) {
  const auto index = table.find({quantity});
  if (!index) table.refuse_missing(symbol_of(quantity), example);
  return table.take(*index);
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
  const std::vector<double> y = scale_heights(table, heights, u.values).outer;
  if (y.back() > 2 || std::ranges::min(u.values) < -0.01) {
    table.refuse(
        fmt::format("y/delta reaches {:g} and U+ falls to {:g}, but a channel has y/delta from 0 "
                    "to 2 and a positive U+. Check the names of the columns.",
                    y.back(), std::ranges::min(u.values)));
  }
  table.report(log);
  return side_by_side({y, u.values});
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
      const Series re_theta = table.take_rising(take_required(table, kReTheta, example).index);
      Rows rows =
          side_by_side({re_theta.values, take_required(table, kSkinFriction, example).values,
                        take_required(table, kShapeFactor, example).values});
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

Rows read_edge_velocity_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                             ReadingLog& log) {
  using enum Quantity;
  NamedTable table(read_table(file), hints);
  return curve_rows(table, {kEdgeVelocity, kVelocity, kSpeed}, take_edge_velocity, log);
}

Rows read_transpiration_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                             ReadingLog& log) {
  NamedTable table(read_table(file), hints);
  return curve_rows(table, {Quantity::kNormalVelocity, Quantity::kSpeed}, take_transpiration, log);
}

Rows read_displacement_thickness_rows(const std::filesystem::path& file,
                                      const ReferenceHints& hints, ReadingLog& log) {
  NamedTable table(read_table(file), hints);
  return curve_rows(table, {Quantity::kDisplacementThickness}, take_displacement_thickness, log);
}

Rows read_station_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                       ReadingLog& log) {
  using enum Quantity;
  NamedTable table(read_table(file), hints);
  table.assume_order({{kX}, {kSkinFriction}, {kShapeFactor}, {kMomentumThickness}}, 4);
  StreamwiseDistributions layer = distributions_in(table);
  if (layer.skin_friction.empty() || layer.shape_factor.empty() ||
      layer.momentum_thickness.empty()) {
    for (const Quantity quantity : {kSkinFriction, kShapeFactor, kMomentumThickness})
      take_required(table, quantity, "x=1,cf=2,H=3,theta=4");
  }
  if (layer.reference_velocity && hints.frame) {
    layer.skin_friction =
        scaled(layer.skin_friction,
               std::pow(*layer.reference_velocity / hints.frame->freestream_velocity, 2));
  }
  table.report(log);
  return side_by_side({layer.x, layer.skin_friction, layer.shape_factor, layer.momentum_thickness});
}

}  // namespace wmles
