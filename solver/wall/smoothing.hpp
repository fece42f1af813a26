// Operations along x on one value for each cell.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// How many cells a window of the given length reaches to each side of cell i.
inline int window_reach(const Axis& x, int i, double length) {
  return static_cast<int>(std::clamp(length / (2 * x.width(i)), 1.0, 1.0 * x.cells()));
}

/// Replaces each value by its mean over a centred window of the local length. The window shrinks
/// at the ends, so that a linear trend is kept.
void smooth(const Axis& x, const std::vector<double>& lengths, std::vector<double>& values);

/// The slope of value(i) across a window, which is one-sided at the ends.
template <class Value>
double slope(const Axis& x, int i, double length, Value value) {
  const int reach = window_reach(x, i, length);
  const int before = std::max(i - reach, 0), after = std::min(i + reach, x.cells() - 1);
  return (value(after) - value(before)) / (x.centre(after) - x.centre(before));
}

}  // namespace wmles
