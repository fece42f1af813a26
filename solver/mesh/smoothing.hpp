// Operations along x on one value for each cell.
#pragma once

#include <algorithm>

#include <climits>
#include "solver/mesh/grid.hpp"
#include "solver/mesh/stations.hpp"

namespace wmles {

/// Smooths curves along a wall, over at most twice the height of the box. A
/// rank needs only its neighbours' values for that.
class Smoother {
 public:
  Smoother(const Grid& grid, const Stations& places);

  /// Its margins hold any such window.
  PerStation<double> make_curve() const { return PerStation<double>(places_.own(), margin_); }

  /// Replaces each of this rank's values by its mean over a centred window of the local length. The
  /// window shrinks at the ends, so that a linear trend is kept. All ranks call it together.
  void smooth(const PerStation<double>& lengths, PerStation<double>& values);

 private:
  const Axis& x_;
  const Stations& places_;
  int margin_;
  PerStation<double> sums_;  ///< of the values before each station
};

/// About the given length around cell i, and one-sided at the ends of the axis unless that `wraps`.
class Window {
 public:
  Window(const Axis& x, int i, double length, bool wraps = false)
      : first_(std::max(i - reach(x, i, length), wraps ? INT_MIN : 0)),
        last_(std::min(i + reach(x, i, length), wraps ? INT_MAX : x.cells() - 1)),
        per_length_(1 / (x.centre(last_) - x.centre(first_))) {}

  /// In cells, to each side.
  static int reach(const Axis& x, int i, double length) {
    return static_cast<int>(std::clamp(length / (2 * x.width(i)), 1.0, 1.0 * x.cells()));
  }

  /// Anywhere along the axis.
  static int greatest_reach(const Axis& x, double length) {
    return std::max(reach(x, 0, length), reach(x, x.cells() - 1, length));
  }

  int first() const { return first_; }
  int last() const { return last_; }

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
