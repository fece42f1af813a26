// The keys that take a table along x.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/case/table_files.hpp"
#include "io/reference/plain/case_units.hpp"
#include "io/reference/plain/distributions.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

/// With the theta of the inflow, delta* must give the H of a boundary layer. Theta itself gives 1,
/// and delta_99 about 10.
void check_inlet_shape_factor(NamedTable& table, const Series& x, const Series& displacement) {
  const auto& frame = table.hints().frame;
  if (!frame || frame->momentum_thickness <= 0) return;
  const double h =
      interpolate(x.values, displacement.values, frame->start) / frame->momentum_thickness;
  if (h > 1.15 && h < 4.5) return;
  const std::string finding = fmt::format(
      "{} is {:.3g} times inflow.momentum_thickness at the inlet, where delta_star is 1.2 to 4 "
      "times that",
      displacement.label, h);
  if (!displacement.meaning.is_by_place)
    return table.warn(finding + ". Check its unit, and the inflow.");
  table.refuse(
      fmt::format("{}, so it may be another thickness. If it is delta_star, say so with {}.",
                  finding, table.renaming(displacement, "delta_star")));
}

Rows curve_rows(NamedTable& table, NamedTable::Quantities quantities, Series (*take)(NamedTable&),
                ReadingLog& log) {
  table.assume_order({{Quantity::kX}, quantities}, 2);
  Series x = take_x(table);
  Series values = take(table);
  to_case_units(table, {&x, &values});
  if (values.meaning.quantity == Quantity::kDisplacementThickness)
    check_inlet_shape_factor(table, x, values);
  table.report(log);
  return side_by_side({x.values, values.values});
}

Series take_transpiration(NamedTable& table) {
  const auto index = table.find({Quantity::kNormalVelocity, Quantity::kSpeed});
  if (!index) table.refuse_missing("V", "x=1,V=2");
  return table.take(*index);
}

}  // namespace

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
      table.take_required(quantity, "x=1,cf=2,H=3,theta=4");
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
