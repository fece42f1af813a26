#pragma once

#include <initializer_list>

#include "solver/mesh/field.hpp"

namespace wmles {

/// Fills ghosts from neighbouring ranks and periodic images. Ghosts beyond a wall, an inlet or an
/// outlet are left as they are. To fill corners too, go in the order x, z, y.
template <class Real>
class Halo {
 public:
  explicit Halo(const Decomposition& ranks) : ranks_(ranks) {}

  void fill_x(Field<Real>& field, Range planes);
  static void fill_z(Field<Real>& field, Range planes);
  void fill_y(std::initializer_list<Field<Real>*> fields) const;

  void fill_planes(Field<Real>& field, Range planes) {
    fill_x(field, planes);
    fill_z(field, planes);
  }
  void fill_all(std::initializer_list<Field<Real>*> fields) {
    for (Field<Real>* field : fields) fill_planes(*field, {0, field->ny()});
    fill_y(fields);
  }

 private:
  void shift_columns(Field<Real>& field, Range planes, int source, int to, int target, int from);

  const Decomposition& ranks_;
  std::vector<Real> sent_;
  std::vector<Real> received_;
};

}  // namespace wmles
