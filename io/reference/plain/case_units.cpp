#include "io/reference/plain/case_units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

using Columns = std::vector<Series*>;
/// One reading of the table: a factor for each column.
using Factors = std::vector<double>;

constexpr double kAsTheyStand = 0;

bool is_length(const Series& column) {
  return dimension_of(column.meaning.quantity) == Dimension::kLength;
}

void check_scalings(NamedTable& table, const Columns& columns) {
  const Series& x = *columns.front();
  for (const Series* column : columns) {
    if (column->is(Scaling::kWall)) {
      table.refuse(fmt::format(
          "{} is in wall units, which change along x. Give it in the units of the case.",
          column->label));
    }
    if (!is_length(*column) || column->meaning.divisor == x.meaning.divisor) continue;
    const std::string finding =
        fmt::format("{} and {} are on different scales", x.label, column->label);
    const std::string remedy =
        fmt::format("If both are in one unit, say so with {}.",
                    table.hints().option("columns", fmt::format("x={},{}={}", x.index + 1,
                                                                symbol_of(column->meaning.quantity),
                                                                column->index + 1)));
    if (!x.is(Scaling::kBare) && !column->is(Scaling::kBare))
      table.refuse(fmt::format("{}. {}", finding, remedy));
    table.warn(fmt::format("{}, which are taken to be equal. {}", finding, remedy));
  }
  if (x.is(Scaling::kRatio) && !table.hints().length_scale) {
    table.warn(fmt::format(
        "the divisor in {} is taken as the case's unit of length. If it is not, give it as {}.",
        x.label, table.hints().option("length_scale")));
  }
}

/// `base` is the case's unit of length in metres, and `speed` the divisor of a velocity ratio.
Factors factors_for(const Columns& columns, const ReferenceHints& hints, double base,
                    double speed) {
  const Series& x = *columns.front();
  Factors factors;
  for (const Series* column : columns) {
    const bool has_unit = column->is(Scaling::kUnit);
    const double own = has_unit && base != kAsTheyStand ? column->meaning.unit.size / base : 1;
    if (!is_length(*column)) {
      factors.push_back(hints.velocity_scale.value_or(column->is(Scaling::kRatio) ? speed : own));
    } else if (hints.length_scale) {
      const bool converts = has_unit && x.is(Scaling::kUnit);
      factors.push_back(*hints.length_scale *
                        (converts ? column->meaning.unit.size / x.meaning.unit.size : 1));
    } else {
      factors.push_back(own);
    }
  }
  return factors;
}

/// SI, and any unit of the table in which its lengths and its velocities agree.
std::vector<double> possible_bases(const Columns& columns) {
  std::vector<double> lengths, speeds;
  for (const Series* column : columns) {
    if (column->is(Scaling::kUnit))
      (is_length(*column) ? lengths : speeds).push_back(column->meaning.unit.size);
  }
  std::vector<double> bases = {1};
  for (const double size : speeds.empty() ? lengths : speeds) {
    if (lengths.empty() || std::ranges::count(lengths, size) > 0) bases.push_back(size);
  }
  return bases;
}

std::vector<Factors> readings_of(const Columns& columns, const ReferenceHints& hints,
                                 const std::vector<double>& bases) {
  std::vector<double> speeds = {1};
  if (const auto& frame = hints.frame; frame && std::abs(std::log(frame->freestream_velocity)) >
                                                    (frame->needs_whole_box ? 0.02 : 0.5))
    speeds.push_back(frame->freestream_velocity);
  std::vector<Factors> readings;
  for (const double base : bases) {
    for (const double speed : speeds) {
      Factors factors = factors_for(columns, hints, base, speed);
      if (std::ranges::count(readings, factors) == 0) readings.push_back(std::move(factors));
    }
  }
  return readings;
}

bool fits_frame(const Columns& columns, const Factors& factors, const LayerFrame& frame) {
  const std::vector<double>& x = columns.front()->values;
  const double first = factors[0] * x.front(), last = factors[0] * x.back();
  const double box = frame.end - frame.start, slack = frame.needs_whole_box ? 0.01 * box : box;
  if (first > frame.start + slack || last < frame.end - slack) return false;
  if (last - first > 20 * box || (x.size() > 1 && last - first < box / 100)) return false;
  for (std::size_t n = 1; n < columns.size(); ++n) {
    const double at_inlet =
        factors[n] * interpolate(x, columns[n]->values, frame.start / factors[0]);
    const Quantity quantity = columns[n]->meaning.quantity;
    if (quantity == Quantity::kEdgeVelocity &&
        std::abs(at_inlet / frame.freestream_velocity - 1) > (frame.needs_whole_box ? 0.02 : 0.25))
      return false;
    const double in_thetas = at_inlet / frame.momentum_thickness;
    if (is_length(*columns[n]) && (in_thetas < 0.2 || in_thetas > 30)) return false;
  }
  return true;
}

[[noreturn]] void refuse_readings(const NamedTable& table, const Columns& columns,
                                  const Factors& one, const Factors& other, bool both_fit) {
  const std::size_t n = std::ranges::mismatch(one, other).in1 - one.begin();
  const Series& column = *columns[n];
  const char* hint = is_length(column) ? "length_scale" : "velocity_scale";
  const bool is_alone = n > 0 && is_length(column);  // length_scale would move x too
  const auto choice = [&](double factor) {
    return is_alone
               ? table.renaming(column,
                                fmt::format("{}/{:g}", symbol_of(column.meaning.quantity), factor))
               : table.hints().option(hint, factor);
  };
  table.refuse(
      fmt::format("in the units of the case {} may end at {:g} or at {:g}, and {} the box and the "
                  "inflow. Choose with {} or {}.",
                  column.label, one[n] * column.values.back(), other[n] * column.values.back(),
                  both_fit ? "both fit" : "neither fits", choice(one[n]), choice(other[n])));
}

Factors choose_reading(NamedTable& table, const Columns& columns) {
  const ReferenceHints& hints = table.hints();
  const std::vector<Factors> readings = readings_of(columns, hints, possible_bases(columns));
  if (!hints.frame) return readings.front();
  const auto misfits = [&](const Factors& factors) {
    return !fits_frame(columns, factors, *hints.frame);
  };
  std::vector<Factors> fitting = readings;
  std::erase_if(fitting, misfits);
  if (fitting.size() > 1) refuse_readings(table, columns, fitting[0], fitting[1], true);
  if (fitting.size() == 1) return fitting.front();

  // A case may have millimetres beside metres a second, with a viscosity to match.
  Factors unchanged = factors_for(columns, hints, kAsTheyStand, 1);
  if (!misfits(unchanged)) {
    table.warn(
        "its units disagree with each other, but only as they stand do its numbers fit the case. "
        "Check the unit of the viscosity.");
    return unchanged;
  }
  if (readings.size() > 1 && hints.frame->needs_whole_box)
    refuse_readings(table, columns, readings[0], readings[1], false);
  return readings.front();
}

/// Millimetres that no name declares cover any box, and leave it a sliver of the table.
void check_extent(NamedTable& table, const Series& x) {
  const ReferenceHints& hints = table.hints();
  if (!hints.frame || hints.length_scale || !hints.frame->needs_whole_box || x.values.size() < 3)
    return;
  const double boxes =
      (x.values.back() - x.values.front()) / (hints.frame->end - hints.frame->start);
  if (boxes < 20) return;
  const std::string finding =
      fmt::format("{} spans {:.0f} times the length of the box", x.label, boxes);
  if (boxes < 90) return table.warn(finding + ". Check its unit.");
  table.refuse(
      fmt::format("{}. If it is in the units of the case, say so with {}; else give its unit, such "
                  "as {} for millimetres in a case in metres.",
                  finding, hints.option("length_scale", 1), hints.option("length_scale", 1e-3)));
}

/// A table that ends with the box still does so after the round-off of its conversion.
void snap_to_box(Series& x, const LayerFrame& frame) {
  const double round_off = 1e-5 * (frame.end - frame.start);
  if (std::abs(x.values.front() - frame.start) < round_off)
    x.values.front() = std::min(x.values.front(), frame.start);
  if (std::abs(x.values.back() - frame.end) < round_off)
    x.values.back() = std::max(x.values.back(), frame.end);
}

}  // namespace

void to_case_units(NamedTable& table, const std::vector<Series*>& columns) {
  check_scalings(table, columns);
  const Factors factors = choose_reading(table, columns);
  for (std::size_t n = 0; n < columns.size(); ++n) {
    if (factors[n] == 1) continue;
    columns[n]->values = scaled(columns[n]->values, factors[n]);
    table.remark(fmt::format("{} is multiplied by {:g}", symbol_of(columns[n]->meaning.quantity),
                             factors[n]));
  }
  Series& x = *columns.front();
  if (const auto& frame = table.hints().frame; frame && factors.front() != 1)
    snap_to_box(x, *frame);
  table.table().require_increasing(x.values, x.label);
  check_extent(table, x);
}

}  // namespace wmles
