#include "io/reference/plain/viscous_length.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/reference/plain/stated_scales.hpp"
#include "io/reference/profile.hpp"

namespace wmles {
namespace {

/// The user's value, or else the file's with any unit that it has.
std::optional<Statement> given_or_stated(NamedTable& table, std::optional<double> given,
                                         ColumnNames names, std::string_view hint) {
  if (given) return Statement{0, *given, Statement::kParameter, {}};
  return use_statement(table, names, hint);
}

/// The unit of length, in metres, that the velocities of the table have in them.
double base_of_velocities(NamedTable& table) {
  using enum Quantity;
  const auto u = table.take_if_whole(table.find({kVelocity, kSpeed}, {Scaling::kUnit}));
  return u && !table.hints().velocity_scale ? u->meaning.unit.size : 1;
}

}  // namespace

double misfit_at_wall(const std::vector<double>& y, double factor,
                      const std::vector<double>& u_plus) {
  for (std::size_t row = 0; row < u_plus.size(); ++row) {
    if (y[row] > 1e-9 * y.back() && u_plus[row] > 0)
      return std::abs(std::log(u_plus[row] / smooth_wall_velocity(factor * y[row])));
  }
  return 0;
}

std::optional<double> per_viscous_length(NamedTable& table, const Series& y,
                                         const std::vector<double>& u_plus) {
  const ReferenceHints& hints = table.hints();
  if (y.is(Scaling::kRatio) && !hints.length_scale) return std::nullopt;
  const auto nu =
      given_or_stated(table, hints.viscosity, {"nu", "ν", "kinematic viscosity"}, "viscosity");
  if (!nu) return std::nullopt;
  const auto u_tau =
      hints.friction_velocity
          ? given_or_stated(table, hints.friction_velocity, {}, "")
          : surest_statement(table, {"u_tau", "friction velocity"}, "friction_velocity");
  if (!u_tau) return std::nullopt;
  const double as_given = u_tau->value / nu->value;
  if (hints.length_scale) return as_given * *hints.length_scale;
  if (!y.is(Scaling::kUnit)) {
    if (misfit_at_wall(y.values, as_given, u_plus) < 0.35 ||
        misfit_at_wall(y.values, 1e-3 * as_given, u_plus) > 0.08)
      return as_given;
    table.refuse(
        fmt::format("{} ends at y+ = {:.5g}, which takes a very rough wall, or fits a smooth one "
                    "if its unit is a thousandth of the viscosity's. Choose with {} or {}.",
                    y.label, as_given * y.values.back(), hints.option("length_scale", 1),
                    hints.option("length_scale", 1e-3)));
  }

  const double base = base_of_velocities(table);
  const double converted = as_given * y.meaning.unit.size *
                           (u_tau->unit ? u_tau->unit->size : base) /
                           std::pow(nu->unit ? nu->unit->size : base, 2);
  if (std::abs(converted / as_given - 1) < 1e-9) return as_given;
  const double misfit = misfit_at_wall(y.values, converted, u_plus);
  const double other = misfit_at_wall(y.values, as_given, u_plus);
  if (nu->unit || other > 2 * misfit + 0.05) {
    table.remark(fmt::format("y is multiplied by {:g}, into the units of the viscosity",
                             converted / as_given));
    return converted;
  }
  if (misfit > 2 * other + 0.05) return as_given;
  table.refuse(fmt::format(
      "{} ends at y+ = {:.5g} if the viscosity is in its unit of length, and else at {:.5g}. "
      "Choose with {} or {}.",
      y.label, as_given * y.values.back(), converted * y.values.back(),
      hints.option("length_scale", 1), hints.option("length_scale", converted / as_given)));
}

std::optional<double> thickness_for(NamedTable& table, const Series& y) {
  const ReferenceHints& hints = table.hints();
  const auto thickness =
      given_or_stated(table, hints.thickness, {"delta", "delta99", "half height"}, "thickness");
  if (!thickness) return std::nullopt;
  const double unit = y.is(Scaling::kUnit) ? y.meaning.unit.size : 1;
  if (thickness->unit && y.is(Scaling::kUnit))
    return thickness->value * thickness->unit->size / unit;
  // A profile ends between the thickness and a few times that, which tells most units apart.
  const double converted = thickness->value / hints.length_scale.value_or(unit);
  const auto distance = [&](double length) {
    return std::abs(std::log(y.values.back() / (1.2 * length)));
  };
  return distance(converted) < distance(thickness->value) ? converted : thickness->value;
}

}  // namespace wmles
