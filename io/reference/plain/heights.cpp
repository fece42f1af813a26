#include "io/reference/plain/heights.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

bool is_outer(const Series& y) {
  return y.is(Scaling::kDelta) || y.is(Scaling::kHeight) || y.is(Scaling::kFullHeight);
}

/// A column that vanishes on a wall and is even about the centre: U, or else the size of a stress.
struct Witness {
  std::vector<double> values;
  bool is_velocity = false;
  double peak = 0;
};

Witness witness_in(NamedTable& table) {
  using enum Quantity;
  Witness witness;
  witness.is_velocity = table.has({kVelocity, kSpeed});
  const auto index =
      witness.is_velocity ? table.find({kVelocity, kSpeed}) : table.find({kUU, kVV, kWW, kUV});
  witness.values.resize(table.table().rows());
  if (const auto series = table.take_if_whole(index)) witness.values = series->values;
  for (double& value : witness.values) {
    if (!witness.is_velocity) value = std::abs(value);
    witness.peak = std::max(witness.peak, value);
  }
  return witness;
}

/// The y about which the column is even, if the rows run from wall to wall.
std::optional<double> centre_of_symmetry(const std::vector<double>& y, const Witness& witness) {
  const std::vector<double>& values = witness.values;
  const double level = std::max(values.front(), values.back());
  if (witness.peak <= 0 || (witness.is_velocity && level > 0.9 * witness.peak)) return std::nullopt;
  // The rows need not be mirror images, so the two flanks are met at one level.
  const auto flank = [&](std::ptrdiff_t row, int step) {
    if (values[row] >= level) return y[row];
    while (values[row + step] < level) row += step;
    return std::lerp(y[row], y[row + step],
                     (level - values[row]) / (values[row + step] - values[row]));
  };
  const double low = flank(0, 1), high = flank(std::ssize(y) - 1, -1), centre = (low + high) / 2;
  if (!witness.is_velocity && interpolate(y, values, centre) > 0.6 * witness.peak)
    return std::nullopt;
  for (int n = 1; n < 10; ++n) {
    const double offset = 0.1 * n * (high - centre);
    const double odd =
        interpolate(y, values, centre + offset) - interpolate(y, values, centre - offset);
    if (!(std::abs(odd) <= (witness.is_velocity ? 0.05 : 0.15) * witness.peak)) return std::nullopt;
  }
  return centre;
}

/// The y of the wall in a table whose y starts below 0.
double wall_below_origin(const NamedTable& table, const Series& y, const Witness& witness) {
  const double first = y.values.front();
  if (std::abs(witness.values.front()) <= 1e-9 * witness.peak) return first;
  if (is_outer(y)) {
    for (const double wall : {-0.5, -1.0, -2.0}) {
      if (first >= wall && first <= 0.9 * wall && !(wall == -0.5 && y.is(Scaling::kDelta)))
        return wall;
    }
    if (y.is(Scaling::kDelta) && first >= -1) return -1;
  }
  const bool is_inner = y.is(Scaling::kWall);
  const auto half = is_inner ? table.hints().re_tau : table.hints().thickness;
  if (half && !is_outer(y) && first >= -*half) return -*half;
  table.refuse(fmt::format(
      "{} is not measured from the wall, and no row lies on the wall to show where it is. Add that "
      "row, or if the origin is on the centreline give {}.",
      y.label, table.hints().option(is_inner ? "re_tau" : "thickness")));
}

void keep_lower_half(NamedTable& table, Series& y, double centre) {
  std::size_t count = std::ranges::upper_bound(y.values, centre * (1 + 1e-4)) - y.values.begin();
  // On a coarse grid with no row at the centre, the first row beyond it closes the gap.
  if (count == 0 || y.values[count - 1] < 0.95 * centre)
    count = std::min(count + 1, y.values.size());
  table.remark(fmt::format(
      "the table runs from wall to wall in {} rows, and the first half is used", y.values.size()));
  table.keep_first_rows(count);
  y.values.resize(count);
}

/// Moves the origin of `y` to the wall, and finds the centre.
void place_wall(NamedTable& table, Series& y, Heights& heights) {
  Witness witness = witness_in(table);
  const std::vector<double>& u = witness.values;
  heights.is_mirrored =
      witness.is_velocity && u.front() > 0.95 * witness.peak && u.back() < 0.9 * u.front();
  if (heights.is_mirrored) {
    table.turn_over();
    std::ranges::reverse(witness.values);
    std::ranges::reverse(y.values);
    y.values = scaled(y.values, -1);
  }
  const std::optional<double> centre = centre_of_symmetry(y.values, witness);
  if (!centre && witness.is_velocity && witness.peak > 0 && u.back() < 0.5 * witness.peak) {
    table.refuse(fmt::format(
        "U rises and falls again along {}, but its two sides differ, so they have no common wall "
        "units. Keep the rows from one wall to the peak.",
        y.label));
  }

  // Round-off may put the wall a little below 0.
  const bool is_shifted = y.values.front() < -1e-9 * std::abs(y.values.back());
  const double wall = is_shifted ? wall_below_origin(table, y, witness) : 0;
  if (is_shifted) {
    table.remark(
        fmt::format("the wall is at {} = {:g}", y.label, heights.is_mirrored ? -wall : wall));
    if (std::abs(y.values.back()) < -0.05 * wall && is_outer(y)) heights.centre = -wall;
    for (double& height : y.values) height -= wall;
  }
  if (!centre || !(*centre > wall)) return;
  heights.centre = *centre - wall;
  for (const double round : {0.5, 1.0}) {
    if (is_outer(y) && std::abs(*heights.centre / round - 1) < 0.02) heights.centre = round;
  }
  keep_lower_half(table, y, *heights.centre);
}

/// A second height may be measured from the wall already, or share the origin of the first.
std::optional<Series> second_height(NamedTable& table, NamedTable::Index index,
                                    const Series& first) {
  std::optional<Series> y = table.take_if_whole(index);
  if (!y) return y;
  const std::vector<double>&lead = first.values, own = table.take(first.index).values;
  const double slope = (y->values.back() - y->values.front()) / (lead.back() - lead.front());
  const bool shares_origin =
      std::abs(std::abs(y->values.front()) - std::abs(slope * own.front())) <=
      0.01 * std::abs(slope * lead.back());
  if (own.front() != lead.front() && shares_origin) y->values = scaled(lead, std::abs(slope));
  return y;
}

}  // namespace

Heights measure_from_wall(NamedTable& table) {
  using enum Scaling;
  const auto outer = table.find({Quantity::kY}, {kDelta, kFullHeight, kHeight});
  const auto length = table.find({Quantity::kY}, {kUnit, kBare, kRatio});
  const auto inner = table.find({Quantity::kY}, {kWall});
  const auto lead = outer ? outer : length ? length : inner;
  if (!lead) table.refuse_missing("a height (y+, y/delta or y)", "y=1,U=2");

  Heights heights;
  Series y = table.take_rising(*lead);
  if (y.values.size() > 1) place_wall(table, y, heights);
  const auto column = [&](NamedTable::Index index) {
    return index == lead ? std::optional(y) : second_height(table, index, y);
  };
  heights.outer = column(outer);
  heights.length = column(length);
  heights.inner = column(inner);
  return heights;
}

}  // namespace wmles
