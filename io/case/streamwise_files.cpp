// The keys that take a table along x.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/case/table_files.hpp"
#include "io/reference/plain/readers.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

/// A table that misses the box, or of which the box is a sliver, may be in other units.
Rows curve_rows(NamedTable& table, std::vector<double> x, const std::vector<double>& values,
                ReadingLog& log) {
  const ReferenceHints& hints = table.hints();
  const LayerFrame box = hints.frame.value_or(LayerFrame());
  // A table that ends with the box still does so after the round-off of its conversion.
  const double length = box.end - box.start, round_off = 1e-5 * length;
  if (x.front() < box.start + round_off) x.front() = std::min(x.front(), box.start);
  if (x.back() > box.end - round_off) x.back() = std::max(x.back(), box.end);
  const bool dwarfs_box = x.size() > 2 && x.back() - x.front() > 20 * length && !hints.length_scale;
  if (x.front() > box.start || x.back() < box.end || dwarfs_box) {
    table.refuse(fmt::format(
        "it covers x = {:g} to {:g}, but the box runs from {:g} to {:g}. A table with units is "
        "converted to SI. Give {} and {}, which multiply its own numbers, or rows for this box.",
        x.front(), x.back(), box.start, box.end, hints.option("length_scale"),
        hints.option("velocity_scale")));
  }
  table.report(log);
  return side_by_side({x, values});
}

Rows wall_rows(const std::filesystem::path& file, const ReferenceHints& hints, ReadingLog& log,
               Quantity quantity) {
  const std::string symbol(symbol_of(quantity));
  NamedTable table(read_table(file), hints, {"x", symbol});
  const Series x = take_x(table);
  const Series values = table.take_required({quantity}, "x=1," + symbol + "=2");
  return curve_rows(table, x.values, in_case_units(table, values, x).values, log);
}

}  // namespace

Rows read_roughness_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                         ReadingLog& log) {
  return wall_rows(file, hints, log, Quantity::kRoughness);
}

Rows read_shape_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                     ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"x", "y_wall"});
  const Series x = take_x(table);
  const Series y = table.take_required({Quantity::kWallHeight, Quantity::kY}, "x=1,y_wall=2");
  return curve_rows(table, x.values, in_case_units(table, y, x).values, log);
}

Rows read_wall_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                    ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"x", "cf", "Cp"});
  const Series x = take_x(table);
  const char* example = "x=1,cf=2,Cp=3";
  const Series cf =
      table.take_required({Quantity::kFreestreamFriction, Quantity::kSkinFriction}, example);
  const Series cp = table.take_required({Quantity::kPressureCoefficient}, example);
  table.report(log);
  return side_by_side({x.values, cf.values, cp.values});
}

Rows read_temperature_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                           ReadingLog& log) {
  return wall_rows(file, hints, log, Quantity::kTemperature);
}

Rows read_heat_flux_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                         ReadingLog& log) {
  return wall_rows(file, hints, log, Quantity::kHeatFlux);
}

Rows read_stanton_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                       ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"Re_theta", "St"});
  const char* example = "Re_theta=1,St=2";
  const Series re_theta =
      table.take_rising(table.take_required({Quantity::kReTheta}, example).index);
  const Series stanton = table.take_required({Quantity::kStanton}, example);
  table.report(log);
  return side_by_side({re_theta.values, stanton.values});
}

Rows read_edge_velocity_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                             ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"x", "Ue"});
  const Series x = take_x(table), u_e = in_case_units(table, take_edge_velocity(table), x);
  Rows rows = curve_rows(table, x.values, u_e.values, log);
  const LayerFrame box = hints.frame.value_or(LayerFrame());
  const double at_inlet = interpolate(x.values, u_e.values, box.start);
  if (std::abs(at_inlet / box.freestream_velocity - 1) <= 0.02) return rows;
  table.refuse(fmt::format(
      "{} gives {:g} at the inlet, but flow.freestream_velocity is {:g}. Make the two agree, with "
      "{} if their units differ.",
      u_e.label, at_inlet, box.freestream_velocity, hints.option("velocity_scale")));
}

Rows read_transpiration_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                             ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"x", "V"});
  const Series x = take_x(table);
  const Series v = table.take_required({Quantity::kNormalVelocity, Quantity::kSpeed}, "x=1,V=2");
  return curve_rows(table, x.values, in_case_units(table, v, x).values, log);
}

Rows read_displacement_thickness_rows(const std::filesystem::path& file,
                                      const ReferenceHints& hints, ReadingLog& log) {
  using enum Quantity;
  NamedTable table(read_table(file), hints, {"x", "delta_star"});
  const Series x = take_x(table);
  const bool is_product = !table.has({kDisplacementThickness}) && table.has({kMomentumThickness}) &&
                          table.has({kShapeFactor});
  const char* example = "x=1,delta_star=2";
  Series thickness = in_case_units(
      table,
      table.take_required({is_product ? kMomentumThickness : kDisplacementThickness}, example), x);
  if (is_product) {
    std::ranges::transform(thickness.values, table.take_required({kShapeFactor}, example).values,
                           thickness.values.begin(), std::multiplies());
    table.remark("delta_star = H theta");
  }
  Rows rows = curve_rows(table, x.values, thickness.values, log);
  // With the theta of the inflow, theta itself gives H = 1, and delta_99 about 10.
  const LayerFrame box = hints.frame.value_or(LayerFrame());
  const double h = interpolate(x.values, thickness.values, box.start) / box.momentum_thickness;
  if ((h > 1.15 && h < 4.5) || hints.columns) return rows;
  table.refuse(fmt::format(
      "{} gives H = {:.3g} with inflow.momentum_thickness, so it may be another thickness, or in "
      "another unit. If it is right, say so with {}.",
      thickness.label, h, table.renaming(thickness, describe(thickness.meaning))));
}

StationRows read_station_rows(const std::filesystem::path& file, const ReferenceHints& hints,
                              ReadingLog& log) {
  NamedTable table(read_table(file), hints, {"x", "cf", "H", "theta"});
  StreamwiseDistributions layer = distributions_in(table);
  const char* example = "x=1,cf=2,H=3,theta=4";
  if (layer.skin_friction.empty()) table.refuse_missing("cf", example);
  if (layer.momentum_thickness.empty()) table.refuse_missing("theta", example);
  if (layer.shape_factor.empty()) table.refuse_missing("H", example);
  if (layer.reference_velocity && hints.frame && !layer.friction_is_local) {
    layer.skin_friction =
        scaled(layer.skin_friction,
               std::pow(*layer.reference_velocity / hints.frame->freestream_velocity, 2));
  }
  table.report(log);
  return {
      side_by_side({layer.x, layer.skin_friction, layer.shape_factor, layer.momentum_thickness}),
      layer.friction_is_local};
}

}  // namespace wmles
