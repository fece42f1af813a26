#pragma once

#include <vector>

#include "solver/settings.hpp"

namespace wmles {

/// The cells along one direction. Cell i lies between faces i and i + 1. Beyond the ends, cells
/// repeat the width of the last one.
class Axis {
 public:
  /// Widths grow by a constant factor, and the last is `stretch` times the first.
  static Axis geometric(double start, double length, int cells, double stretch);
  /// A tanh mapping whose slope in the middle is `stretch` times that at both ends.
  static Axis two_sided(double length, int cells, double stretch);

  int cells() const { return static_cast<int>(widths_.size()); }
  double length() const { return faces_.back() - faces_.front(); }
  double width(int i) const;
  double face(int i) const;
  double centre(int i) const { return face(i) + width(i) / 2; }
  /// From the centre of cell i to that of cell i + 1.
  double spacing(int i) const { return (width(i) + width(i + 1)) / 2; }
  /// The last cell whose centre is at or before `position`; -1 if there is none.
  int centre_before(double position) const;

 private:
  Axis(double start, double length, std::vector<double> relative_widths);

  std::vector<double> widths_;
  std::vector<double> faces_;
};

struct Grid {
  explicit Grid(const Settings& settings);

  Axis x;
  Axis y;
  Axis z;
};

}  // namespace wmles
