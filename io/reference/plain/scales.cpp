// The scales of a plain profile: u_tau, the viscous length and the thickness. Each comes from a
// flag, a column or the text above the rows, and never from how the profile looks.
#include <fmt/format.h>

#include <cmath>

#include "io/reference/plain/readers.hpp"
#include "io/reference/profile.hpp"
#include "io/table/header.hpp"

namespace wmles {
namespace {

/// The user's value, or else the file's. `unit` is the size in SI of that in which it is wanted, if
/// the table declares one. A viscosity counts as the square of a length.
std::optional<double> given_or_stated(NamedTable& table, std::optional<double> given,
                                      ColumnNames names, std::string_view hint,
                                      std::optional<double> unit = {}) {
  const std::vector<Statement> found = statements_of(table.table(), given ? ColumnNames() : names);
  if (found.empty()) return given;
  const Statement& first = found.front();
  for (const Statement& other : found) {
    if (std::abs(other.value / first.value - 1) < 1e-3) continue;
    table.refuse(fmt::format("line {} says {} = {:g}, but line {} says {:g}. Choose with {}.",
                             first.line, *names.begin(), first.value, other.line, other.value,
                             table.hints().option(hint)));
  }
  table.remark(fmt::format("{} = {:g} from line {}", *names.begin(), first.value, first.line));
  if (!unit || !first.unit) return first.value;
  const int power = first.unit->dimension == Dimension::kViscosity ? 2 : 1;
  return first.value * std::pow(first.unit->size, power) / *unit;
}

/// The size in SI of the unit that a column has once the user's scale has multiplied it.
std::optional<double> unit_of(const Series& column, std::optional<double> scale) {
  if (column.is(Scaling::kUnit)) return column.meaning.unit.size / scale.value_or(1);
  return scale ? std::optional(1.0) : std::nullopt;
}

std::optional<double> stated_friction_velocity(NamedTable& table, std::optional<double> unit) {
  return given_or_stated(table, table.hints().friction_velocity, {"u_tau", "friction velocity"},
                         "friction_velocity", unit);
}

/// Lengths give y+ or y/delta, where the table has no column of those.
void scale_lengths(const PlainProfile& profile, const Series& y, ScaledHeights& result) {
  NamedTable& table = profile.table;
  const ReferenceHints& hints = table.hints();
  // Scales are in the unit of length that U has in it, and so in SI beside m/s or U+.
  const double speed = unit_of(profile.velocity, hints.velocity_scale).value_or(1);
  const double factor =
      hints.length_scale.value_or(y.is(Scaling::kUnit) ? y.meaning.unit.size / speed : 1);
  const std::optional<double> length =
      unit_of(y, y.is(Scaling::kUnit) ? factor : hints.length_scale);
  if (y.is(Scaling::kUnit) && !hints.length_scale && factor != 1 && std::abs(speed - 1) > 1e-3) {
    table.refuse(fmt::format(
        "{} and {} leave the unit of the other scales open. Give those in SI, with {} and {}.",
        y.label, profile.velocity.label, hints.option("length_scale", y.meaning.unit.size),
        hints.option("velocity_scale", speed * hints.velocity_scale.value_or(1))));
  }
  if (factor != 1) table.remark(fmt::format("y is multiplied by {:g}", factor));

  const bool is_length = !y.is(Scaling::kRatio) || hints.length_scale;
  if (!profile.inner && is_length && (hints.viscosity || !profile.outer || !hints.re_tau)) {
    const auto nu = stated_viscosity(table, length ? *length * speed : length);
    const auto u_tau = nu ? stated_friction_velocity(table, length ? speed : length) : nu;
    if (nu && u_tau) result.inner = scaled(y.values, factor * *u_tau / *nu);
  }
  if (profile.outer) return;
  if (profile.centre && !hints.thickness) {
    result.outer = scaled(y.values, 1 / *profile.centre);
  } else if (hints.thickness || !(profile.inner || (hints.re_tau && !result.inner.empty()))) {
    const auto thickness = given_or_stated(
        table, hints.thickness, {"delta", "delta99", "half height"}, "thickness", length);
    if (!thickness) return;
    result.outer = scaled(y.values, factor / *thickness);
    if (factor == 1 || result.outer.back() > 0.5) return;
    table.refuse(
        fmt::format("{} is multiplied by {:g}, and then ends at {:g}, far under the "
                    "thickness {:g}. Give that in the new unit, as in {}.",
                    y.label, factor, factor * y.values.back(), *thickness,
                    hints.option("thickness", factor * *thickness)));
  }
}

std::vector<double> over_thickness(const PlainProfile& profile, const Series& y) {
  NamedTable& table = profile.table;
  if (!profile.centre && y.is(Scaling::kHeight) && y.values.back() < 0.51) {
    table.refuse(fmt::format(
        "{} stops at {:.4g}. If it is over the full height, with the centreline at 0.5, say so "
        "with {}; if it is over the half height, with {}.",
        y.label, y.values.back(), table.renaming(y, "y/2h"), table.renaming(y, "y/delta")));
  }
  const double centre = profile.centre.value_or(y.is(Scaling::kFullHeight) ? 0.5 : 1);
  if (centre != 1) table.remark(fmt::format("the centreline is at {} = {:g}", y.label, centre));
  return scaled(y.values, 1 / centre);
}

/// From the flags and the columns, which must agree. A stated figure is often nominal, so it counts
/// only where those give none.
std::optional<double> re_tau_of(const PlainProfile& profile, const ScaledHeights& known) {
  NamedTable& table = profile.table;
  const ReferenceHints& hints = table.hints();
  std::vector<std::pair<std::string, double>> sources;
  if (hints.re_tau) sources.emplace_back(hints.option("re_tau"), *hints.re_tau);
  if (hints.thickness && hints.friction_velocity && hints.viscosity) {
    sources.emplace_back(hints.option("thickness"),
                         *hints.thickness * *hints.friction_velocity / *hints.viscosity);
  }
  if (!known.inner.empty() && !known.outer.empty()) {
    sources.emplace_back("y+ over y/delta",
                         re_tau_from_heights(table.table(), known.inner, known.outer));
  } else if (profile.centre && !profile.outer && !profile.length) {
    sources.emplace_back("y+ at the centreline", *profile.centre);
  }
  if (sources.empty())
    return given_or_stated(table, {}, {"Re_tau", "Re_t", "friction Reynolds number"}, "re_tau");
  const auto& [first_source, re_tau] = sources.front();
  for (const auto& [source, value] : sources) {
    if (std::abs(value / re_tau - 1) < 0.02) continue;
    table.refuse(fmt::format("{} gives Re_tau = {:.5g}, but {} gives {:.5g}. Correct or drop one.",
                             first_source, re_tau, source, value));
  }
  table.remark(fmt::format("Re_tau = {:.5g} from {}", re_tau, first_source));
  return re_tau;
}

}  // namespace

std::optional<double> stated_viscosity(NamedTable& table, std::optional<double> unit) {
  return given_or_stated(table, table.hints().viscosity, {"nu", "ν", "kinematic viscosity"},
                         "viscosity", unit);
}

std::optional<double> friction_velocity_for(NamedTable& table, const Series& column) {
  const std::optional<double> scale = table.hints().velocity_scale;
  if (column.is(Scaling::kRatio) && !scale) return table.hints().friction_velocity;
  const std::optional<double> u_tau = stated_friction_velocity(table, unit_of(column, scale));
  return u_tau ? *u_tau / scale.value_or(1) : u_tau;
}

double friction_velocity_of(const PlainProfile& profile) {
  NamedTable& table = profile.table;
  const Series& u = profile.velocity;
  if (u.is(Scaling::kWall)) return 1;
  if (const auto u_tau = friction_velocity_for(table, u)) return *u_tau;
  table.refuse(fmt::format(
      "{} has no scale. Give u_tau in the unit of that column with {}; if it is in wall units, say "
      "so with {}.",
      u.label, table.hints().option("friction_velocity"), table.renaming(u, "U+")));
}

ScaledHeights scale_heights(const PlainProfile& profile, bool needs_re_tau) {
  const NamedTable& table = profile.table;
  const ReferenceHints& hints = table.hints();
  ScaledHeights result;
  if (profile.inner) result.inner = profile.inner->values;
  if (profile.outer) result.outer = over_thickness(profile, *profile.outer);
  if (profile.length && !(profile.inner && (profile.outer || !(hints.thickness || profile.centre))))
    scale_lengths(profile, *profile.length, result);
  if (profile.length && result.inner.empty() && result.outer.empty()) {
    const Series& y = *profile.length;
    table.refuse(fmt::format(
        "{} is a length, which needs a scale. Give {} and {}, or {}; if it has one already, say so "
        "with {} or {}.",
        y.label, hints.option("friction_velocity"), hints.option("viscosity"),
        hints.option("thickness"), table.renaming(y, "y+"), table.renaming(y, "y/delta")));
  }
  const std::optional<double> re_tau = re_tau_of(profile, result);
  if (!re_tau && (needs_re_tau || result.outer.empty())) {
    table.refuse(fmt::format(
        "nothing gives the Reynolds number. Give {}, or {} with {} and {}, or have both y+ and "
        "y/delta as columns, or a line 'Re_tau = 550' above them.",
        hints.option("re_tau"), hints.option("thickness"), hints.option("friction_velocity"),
        hints.option("viscosity")));
  }
  if (!re_tau) return result;
  result.re_tau = *re_tau;
  if (result.outer.empty()) result.outer = scaled(result.inner, 1 / *re_tau);
  if (result.inner.empty()) result.inner = scaled(result.outer, *re_tau);
  return result;
}

}  // namespace wmles
