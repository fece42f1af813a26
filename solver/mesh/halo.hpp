#pragma once

#include <cstring>
#include <initializer_list>

#include "solver/mesh/field.hpp"

namespace wmles {

/// The usual widths have branches of their own, since a copy of unknown length would be a call.
template <class Real>
void copy_ghosts(const Real* from, int width, Real* to) {
  if (width == 5) {
    std::memcpy(to, from, 5 * sizeof(Real));
  } else if (width == 2) {
    std::memcpy(to, from, 2 * sizeof(Real));
  } else {
    std::memcpy(to, from, width * sizeof(Real));
  }
}

/// Fills the ghosts of a periodic row.
template <class Real>
void wrap_row(Real* row, std::ptrdiff_t nx, int width) {
  if (nx < width) {  // outward, so that the row repeats
    for (int g = 0; g < width; ++g) row[nx + g] = row[g], row[-1 - g] = row[nx - 1 - g];
    return;
  }
  copy_ghosts(row, width, row + nx);
  copy_ghosts(row + nx - width, width, row - width);
}

/// Fills ghosts from neighbouring ranks and periodic images. Ghosts beyond a wall, an inlet or an
/// outlet are left as they are. To fill corners too, go in the order x, z, y.
template <class Real>
class Halo {
 public:
  explicit Halo(const Decomposition& ranks) : ranks_(ranks) {}

  /// All of one size.
  using Fields = std::initializer_list<Field<Real>*>;

  void fill_x(Fields fields, Range planes);
  static void fill_z(Field<Real>& field, Range planes);
  /// Leaves no gradient through an outlet.
  void level_at_outlet(Field<Real>& field, Range planes) const;
  /// Other work may go on between these two.
  void start_y(Fields fields) const;
  void finish_y() const { ranks_.along_y.finish(); }

  void fill_y(Fields fields) const {
    start_y(fields);
    finish_y();
  }

  void fill_planes(Fields fields, Range planes) {
    fill_x(fields, planes);
    for (Field<Real>* field : fields) fill_z(*field, planes);
  }

  /// The planes that the neighbours along y need go first, and travel while the others are filled.
  /// If the fields are `wrapped`, a periodic row that this rank holds whole has its ghosts already.
  void fill_all(Fields fields, bool wrapped = false) {
    const auto fill = [&](Range planes) {
      if (!wrapped || !ranks_.wraps_x()) fill_x(fields, planes);
      for (Field<Real>* field : fields) fill_z(*field, planes);
    };
    const int ny = (*fields.begin())->ny(), depth = (*fields.begin())->ghosts().y;
    const bool overlaps = ranks_.layout.y > 1 && ny > 2 * depth;
    fill({0, overlaps ? depth : ny});
    if (overlaps) fill({ny - depth, depth});
    start_y(fields);
    if (overlaps) fill({depth, ny - 2 * depth});
    finish_y();
  }

 private:
  void shift_columns(Fields fields, Range planes, int width, int source, int to, int target,
                     int from);

  const Decomposition& ranks_;
  std::vector<Real> sent_;
  std::vector<Real> received_;
};

}  // namespace wmles
