#include "io/reference/plain/velocity_scale.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/reference/plain/stated_scales.hpp"

namespace wmles {
namespace {

/// Published tables often write U for U+. In the viscous sublayer such a column equals y+.
bool equals_y_plus_at_wall(const NamedTable& table, const Series& column) {
  const auto index = table.find({Quantity::kY}, {Scaling::kWall});
  if (!index || column.meaning.quantity != Quantity::kVelocity || !column.is(Scaling::kBare))
    return false;
  const std::vector<double>& y = table.table().columns[*index];
  for (std::size_t row = 0; row < y.size(); ++row) {
    if (y[row] > 1e-6) return y[row] <= 2 && std::abs(column.values[row] / y[row] - 1) < 0.01;
  }
  return false;
}

}  // namespace

std::optional<double> friction_velocity_for(NamedTable& table, const Series& column) {
  const ReferenceHints& hints = table.hints();
  const double scale = hints.velocity_scale.value_or(1);
  if (hints.friction_velocity) return *hints.friction_velocity / scale;
  if (equals_y_plus_at_wall(table, column)) {
    table.remark(column.label + " is in wall units, since it equals y+ at the wall");
    return 1;
  }
  if (column.is(Scaling::kRatio) && !hints.velocity_scale) return std::nullopt;
  const auto stated = use_statement(table, {"u_tau", "friction velocity"}, "friction_velocity");
  if (!stated) return std::nullopt;
  if (!stated->unit || !column.is(Scaling::kUnit)) return stated->value / scale;
  return stated->value * stated->unit->size / column.meaning.unit.size;
}

Series take_velocity(NamedTable& table) {
  using enum Scaling;
  const auto index =
      table.find({Quantity::kVelocity, Quantity::kSpeed}, {kWall, kUnit, kBare, kRatio});
  if (!index) table.refuse_missing("U", "y=1,U=2");
  return table.take(*index);
}

Series in_wall_units(NamedTable& table, Series velocity) {
  if (velocity.is(Scaling::kWall)) return velocity;
  const std::optional<double> u_tau = friction_velocity_for(table, velocity);
  if (!u_tau) {
    table.refuse(fmt::format(
        "{} has no scale. Give u_tau in the unit of that column with {}; if it is in wall units, "
        "say so with {}.",
        velocity.label, table.hints().option("friction_velocity"), table.renaming(velocity, "U+")));
  }
  velocity.values = scaled(velocity.values, 1 / *u_tau);
  velocity.meaning = {.quantity = Quantity::kVelocity, .scaling = Scaling::kWall};
  return velocity;
}

}  // namespace wmles
