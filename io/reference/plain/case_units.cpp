// Brings the lengths and velocities of a table along x into the units of a case.
#include <fmt/format.h>

#include "io/reference/plain/readers.hpp"
#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

double length_factor(NamedTable& table, const Series& length, const Series& x) {
  const std::optional<double> scale = table.hints().length_scale;
  const double unit = length.meaning.unit.size, unit_of_x = x.meaning.unit.size;
  if (length.meaning.divisor != x.meaning.divisor ||
      (length.is(Scaling::kBare) && unit_of_x != 1 && !scale)) {
    table.refuse(
        fmt::format("{} and {} may be on different scales. Name the scale of each with {}.",
                    x.label, length.label, table.hints().option("columns")));
  }
  if (!scale) return unit;
  return length.is(Scaling::kUnit) && x.is(Scaling::kUnit) ? *scale * unit / unit_of_x : *scale;
}

/// The U0 of Ue/U0 follows from the case, whose free stream is U_e at the inlet.
double velocity_factor(NamedTable& table, const Series& velocity, const Series& x) {
  const ReferenceHints& hints = table.hints();
  if (hints.velocity_scale) return *hints.velocity_scale;
  if (!velocity.is(Scaling::kRatio) || !hints.frame) return velocity.meaning.unit.size;
  const LayerFrame& box = *hints.frame;
  if (velocity.meaning.quantity == Quantity::kEdgeVelocity &&
      x.values.front() <= box.start + 1e-5 * (box.end - box.start) && x.values.back() >= box.start)
    return box.freestream_velocity / interpolate(x.values, velocity.values, box.start);
  if (box.freestream_velocity == 1) return 1;
  table.refuse(fmt::format("{} is a ratio. Give its divisor in the units of the case, as in {}.",
                           velocity.label,
                           hints.option("velocity_scale", box.freestream_velocity)));
}

}  // namespace

Series in_case_units(NamedTable& table, Series column, const Series& x) {
  if (column.is(Scaling::kWall))
    table.refuse(column.label + " is in wall units, which change along x. Give it in the case's.");
  const Quantity quantity = column.meaning.quantity;
  if (quantity == Quantity::kHeatFlux && column.is(Scaling::kUnit))
    table.refuse(
        column.label +
        " has a unit. Divide the flux by the density and the heat capacity, and name it q.");
  if (dimension_of(quantity) == Dimension::kNone || quantity == Quantity::kHeatFlux) return column;
  const double factor = dimension_of(quantity) == Dimension::kLength
                            ? length_factor(table, column, x)
                            : velocity_factor(table, column, x);
  if (quantity == Quantity::kX && column.is(Scaling::kRatio) && !table.hints().length_scale) {
    table.warn(fmt::format(
        "the divisor in {} is taken as the case's unit of length. If it is not, give it as {}.",
        x.label, table.hints().option("length_scale")));
  }
  if (factor != 1)
    table.remark(fmt::format("{} is multiplied by {:g}", symbol_of(quantity), factor));
  column.values = scaled(column.values, factor);
  return column;
}

}  // namespace wmles
