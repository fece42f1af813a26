// Operations along x on one value for each cell.
#pragma once

#include <algorithm>
#include <vector>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// Replaces each value by its mean over a centred window of the local length. The window shrinks
/// at the ends, so that a linear trend is kept.
void smooth(const Axis& x, const std::vector<double>& lengths, std::vector<double>& values);

/// About the given length around cell i, and one-sided at the ends of the axis.
class Window {
 public:
  Window(const Axis& x, int i, double length)
      : first_(std::max(i - reach(x, i, length), 0)),
        last_(std::min(i + reach(x, i, length), x.cells() - 1)),
        per_length_(1 / (x.centre(last_) - x.centre(first_))) {}

  /// In cells, to each side.
  static int reach(const Axis& x, int i, double length) {
    return static_cast<int>(std::clamp(length / (2 * x.width(i)), 1.0, 1.0 * x.cells()));
  }

  /// Of value(cell), from one end to the other.
  template <class Value>
  double slope(Value value) const {
    return (value(last_) - value(first_)) * per_length_;
  }

 private:
  int first_;
  int last_;
  double per_length_;
};

}  // namespace wmles
