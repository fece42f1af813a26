#include "io/reference/plain/height_scales.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/reference/plain/stated_scales.hpp"
#include "io/reference/plain/viscous_length.hpp"
#include "io/reference/profile.hpp"

namespace wmles {
namespace {

const ColumnNames kReTauNames = {"Re_tau", "Re_t", "friction Reynolds number"};

bool agrees(double a, double b, double tolerance) { return std::abs(a / b - 1) < tolerance; }

/// y/h that stops at 0.5 is half of the full height, or a part of the half height. A Reynolds
/// number from elsewhere tells which, through y+ or the law of the wall.
double centre_of_unclear_height(NamedTable& table, const Series& y,
                                const std::vector<double>& y_plus,
                                const std::vector<double>& u_plus) {
  std::optional<double> re_tau = table.hints().re_tau;
  if (!re_tau) {
    if (const auto stated = surest_statement(table, kReTauNames, "re_tau")) re_tau = stated->value;
  }
  for (const double centre : {0.5, 1.0}) {
    if (!re_tau) break;
    const double other = 1.5 - centre;
    const bool fits = y_plus.empty()
                          ? misfit_at_wall(y.values, *re_tau / centre, u_plus) < 0.1 &&
                                misfit_at_wall(y.values, *re_tau / other, u_plus) > 0.3
                          : agrees(y_plus.back(), *re_tau * y.values.back() / centre, 0.05);
    if (fits) return centre;
  }
  table.refuse(fmt::format(
      "{} stops at {:.4g}. If it is over the full height, with the centreline at 0.5, say so with "
      "{}; "
      "if it is over the half height, with {}.",
      y.label, y.values.back(), table.renaming(y, "y/2h"), table.renaming(y, "y/delta")));
}

std::vector<double> over_thickness(NamedTable& table, const Heights& heights, const Series& y,
                                   const std::vector<double>& y_plus,
                                   const std::vector<double>& u_plus) {
  double centre = heights.centre.value_or(y.is(Scaling::kFullHeight) ? 0.5 : 1);
  if (!heights.centre && y.is(Scaling::kHeight) && y.values.back() < 0.51)
    centre = centre_of_unclear_height(table, y, y_plus, u_plus);
  if (centre != 1) table.remark(fmt::format("the centreline is at {} = {:g}", y.label, centre));
  return scaled(y.values, 1 / centre);
}

/// Lengths give y+ or y/delta, where the table has no column of those.
void scale_lengths(NamedTable& table, const Heights& heights, const std::vector<double>& u_plus,
                   ScaledHeights& result) {
  if (!heights.length) return;
  const Series& y = *heights.length;
  const ReferenceHints& hints = table.hints();
  const bool has_others = heights.inner || heights.outer;
  if (!heights.inner && (hints.viscosity || !heights.outer || !hints.re_tau)) {
    if (const auto factor = per_viscous_length(table, y, u_plus))
      result.inner = scaled(y.values, *factor);
  }
  const bool has_re_tau = hints.re_tau && !result.inner.empty();
  if (heights.outer || ((has_re_tau || has_others) && !hints.thickness && !heights.centre)) return;
  const auto thickness =
      heights.centre && !hints.thickness ? heights.centre : thickness_for(table, y);
  if (thickness) result.outer = scaled(y.values, 1 / *thickness);
}

/// Re_tau from the flags and the columns, which must agree.
std::optional<double> measured_re_tau(NamedTable& table, const Heights& heights,
                                      const ScaledHeights& known) {
  const ReferenceHints& hints = table.hints();
  std::vector<std::pair<std::string, double>> sources;
  if (hints.re_tau) sources.emplace_back(hints.option("re_tau"), *hints.re_tau);
  if (hints.thickness && hints.friction_velocity && hints.viscosity &&
      !(heights.length && !heights.outer)) {
    const double re_tau = *hints.thickness * *hints.friction_velocity / *hints.viscosity;
    if (!heights.length || !heights.length->is(Scaling::kUnit))
      sources.emplace_back(hints.option("thickness"), re_tau);
  }
  if (!known.inner.empty() && !known.outer.empty()) {
    sources.emplace_back("y+ over y/delta",
                         re_tau_from_heights(table.table(), known.inner, known.outer));
  } else if (heights.centre && !heights.outer && !heights.length) {
    sources.emplace_back("y+ at the centreline", *heights.centre);
  }
  if (sources.empty()) return std::nullopt;
  const auto& [first_source, re_tau] = sources.front();
  for (const auto& [source, value] : sources) {
    if (agrees(value, re_tau, 0.02)) continue;
    table.refuse(fmt::format("{} gives Re_tau = {:.5g}, but {} gives {:.5g}. Correct or drop one.",
                             first_source, re_tau, source, value));
  }
  table.remark(fmt::format("Re_tau = {:.5g} from {}", re_tau, first_source));
  return re_tau;
}

/// A cited figure that lies close to the last y+ is likely to be that y+, rounded.
std::optional<double> stated_re_tau(NamedTable& table, const std::vector<double>& y_plus) {
  const auto stated = use_statement(table, kReTauNames, "re_tau");
  if (!stated) return std::nullopt;
  const bool is_near_miss = !y_plus.empty() && agrees(y_plus.back(), stated->value, 0.05) &&
                            !agrees(y_plus.back(), stated->value, 1e-3);
  if (stated->standing != Statement::kCitation || !is_near_miss) return stated->value;
  table.refuse(fmt::format(
      "line {} cites Re_tau = {:g}, but the rows end at y+ = {:g}. Choose with {} or {}.",
      stated->line, stated->value, y_plus.back(), table.hints().option("re_tau", stated->value),
      table.hints().option("re_tau", y_plus.back())));
}

}  // namespace

ScaledHeights scale_heights(NamedTable& table, const Heights& heights,
                            const std::vector<double>& u_plus) {
  const ReferenceHints& hints = table.hints();
  ScaledHeights result;
  if (heights.inner) result.inner = heights.inner->values;
  scale_lengths(table, heights, u_plus, result);
  if (heights.outer)
    result.outer = over_thickness(table, heights, *heights.outer, result.inner, u_plus);
  if (heights.length && result.inner.empty() && result.outer.empty()) {
    table.refuse(fmt::format(
        "{} is a length, which needs a scale. Give {} and {}, or {}; if it is in wall units, say "
        "so with {}.",
        heights.length->label, hints.option("friction_velocity"), hints.option("viscosity"),
        hints.option("thickness"), table.renaming(*heights.length, "y+")));
  }

  result.re_tau = measured_re_tau(table, heights, result);
  // A stated figure is often nominal, so it counts only where nothing else gives one.
  if (!result.re_tau) result.re_tau = stated_re_tau(table, result.inner);
  if (!result.re_tau && result.outer.empty()) refuse_without_re_tau(table);
  if (!result.re_tau) return result;
  if (result.outer.empty()) result.outer = scaled(result.inner, 1 / *result.re_tau);
  if (result.inner.empty()) result.inner = scaled(result.outer, *result.re_tau);
  return result;
}

void refuse_without_re_tau(const NamedTable& table) {
  const ReferenceHints& hints = table.hints();
  table.refuse(
      fmt::format("nothing gives the Reynolds number. Give {}, or {} with {} and {}, or have both "
                  "y+ and y/delta "
                  "as columns, or a line 'Re_tau = 550' above them.",
                  hints.option("re_tau"), hints.option("thickness"),
                  hints.option("friction_velocity"), hints.option("viscosity")));
}

}  // namespace wmles
