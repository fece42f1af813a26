#pragma once

#include <vector>

namespace wmles {

/// The cells along one direction. Cell i lies between faces i and i + 1. Beyond the ends, cells
/// repeat the width of the last one.
class Axis {
 public:
  Axis(double start, double length, std::vector<double> relative_widths);
  /// Widths grow by a constant factor, and the last is `stretch` times the first.
  static Axis geometric(double start, double length, int cells, double stretch);
  /// As `geometric` up to `height`. Above it, as few cells as can grow by at most a quarter each.
  static Axis layered(double height, double length, int cells, double stretch);
  /// A tanh mapping whose slope in the middle is `stretch` times that at both ends.
  static Axis two_sided(double length, int cells, double stretch);

  /// The same cells, stretched to another length.
  Axis scaled_to(double new_length) const { return {face(0), new_length, widths_}; }

  int cells() const { return static_cast<int>(widths_.size()); }
  double length() const { return faces_.back() - faces_.front(); }
  double width(int i) const;
  double face(int i) const;
  double centre(int i) const { return face(i) + width(i) / 2; }
  /// Where cell i keeps a value: on its far face, or at its centre.
  double position(int i, bool on_face) const { return on_face ? face(i + 1) : centre(i); }
  /// From the centre of cell i to that of cell i + 1.
  double spacing(int i) const { return (width(i) + width(i + 1)) / 2; }
  /// The last cell whose centre is at or before `position`; -1 if there is none.
  int centre_before(double position) const;
  /// The cell that holds a position, or the nearest one. A face belongs to the cell after it.
  int cell_at(double position) const;

 private:
  std::vector<double> widths_;
  std::vector<double> faces_;
};

}  // namespace wmles
