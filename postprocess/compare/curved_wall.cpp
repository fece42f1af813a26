// The comparisons that only a curved wall has.
#include <fmt/format.h>

#include <cmath>

#include "io/input_error.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/compare/comparison.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/mesh/interpolation.hpp"

namespace wmles {
namespace {

/// Nothing between a wall and the first centres, where the LES has no value.
std::optional<double> velocity_at(const StoredStatistics& stored, const Grid& grid, Point point) {
  const Point place = grid.locate(point);
  if (place.imag() < grid.y.centre(0) || place.imag() > grid.y.centre(grid.y.cells() - 1))
    return std::nullopt;
  const bool periodic = stored.run.settings.periodic_x();
  double sum = 0;
  for (const Neighbour& x : neighbours(grid, periodic, 0, false, place.real())) {
    for (const Neighbour& y : neighbours(grid, periodic, 1, false, place.imag()))
      sum += x.weight * y.weight * stored.results.u(x.cell, y.cell);
  }
  return sum;
}

/// By the trapezoidal rule, over the height that the run and the table share.
std::optional<double> rms_difference(const StoredStatistics& stored, const Grid& grid,
                                     const Traverse& measured) {
  std::vector<double> heights, squares;
  for (std::size_t n = 0; n < measured.y.size(); ++n) {
    const std::optional<double> u = velocity_at(stored, grid, {measured.x, measured.y[n]});
    if (!u) continue;
    heights.push_back(measured.y[n]);
    squares.push_back(std::pow(*u - measured.u[n], 2));
  }
  if (heights.size() < 2) return std::nullopt;
  double integral = 0;
  for (std::size_t n = 1; n < heights.size(); ++n)
    integral += (heights[n] - heights[n - 1]) * (squares[n] + squares[n - 1]) / 2;
  return std::sqrt(integral / (heights.back() - heights.front()));
}

}  // namespace

void compare_upright_profiles(const StoredStatistics& stored, const Traverses& measured,
                              Comparison& out) {
  const Grid grid(stored.run.settings);
  Figure whole{.quantity = "U r.m.s. error",
               .place = "",
               .position = {},
               .les = {},
               .tolerance = stored.run.reference.velocity_tolerance,
               .scale = stored.results.reference_velocity};
  double squares = 0;
  int count = 0;
  for (const Traverse& traverse : measured.stations) {
    if (!is_compared_at(stored, traverse.x, out)) continue;
    const std::optional<double> error = rms_difference(stored, grid, traverse);
    if (!error) {
      throw InputError(fmt::format(
          "the profile of {} at x = {:g} lies outside the flow. Over a curved wall, give y from "
          "y = 0 and not from the wall, in the units of the case.",
          out.source, traverse.x));
    }
    out.figures.push_back({whole.quantity, "x", traverse.x, error, 0, {}, {}, whole.scale});
    squares += *error * *error, ++count;
  }
  if (count == 0) return;
  whole.les = std::sqrt(squares / count);
  out.figures.push_back(whole);
}

void compare_quoted_wall(const StoredStatistics& stored, Comparison& out) {
  const ReferenceFigures& figures = stored.run.reference;
  StreamwiseDistributions quoted;
  for (const std::vector<double>& row : figures.wall) {
    if (!is_compared_at(stored, row[0], out)) continue;
    out.figures.push_back(friction_at(stored, row[0], row[1], false));
    quoted.x.push_back(row[0]), quoted.pressure_coefficient.push_back(row[2]);
  }
  if (!quoted.x.empty()) compare_pressure(stored, quoted, quoted.x, quoted.x.front(), out);
  if (figures.separation && figures.reattachment) {
    compare_bubbles(stored, find_bubble(stored.run.settings, stored.results.wall),
                    {figures.separation, figures.reattachment}, out);
  }
}

}  // namespace wmles
