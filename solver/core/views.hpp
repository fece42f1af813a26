// A look at the arrays of a simulation, for output. Nothing here changes them.
#pragma once

#include <functional>
#include <map>

#include "solver/core/archive.hpp"

namespace wmles {

/// Arrays by name. They are valid until the next step.
using Views = std::map<std::string, ArrayPart>;
/// Takes an array that lasts only for the call.
using Viewer = std::function<void(const std::string& name, const ArrayPart&)>;

/// Indices along x, y and z in the whole grid.
using Cell = std::array<std::int64_t, 3>;

/// The place of x, y and z among the indices of a field.
inline constexpr std::array<int, 3> kIndexOfAxis = {2, 0, 1};

/// The axis along which a field lies on the faces of the cells, or -1.
inline int staggered_axis(const std::string& field) {
  return field == "u" ? 0 : field == "v" ? 1 : field == "w" ? 2 : -1;
}

inline bool holds(const ArrayPart& field, int axis, std::int64_t index) {
  const int n = kIndexOfAxis[axis];
  return index >= field.whole_start[n] && index < field.whole_start[n] + field.count[n];
}

/// Where a cell of this rank, or one of its ghosts, lies in the memory of a field.
inline std::int64_t offset_of(const ArrayPart& field, const Cell& cell) {
  const auto local = [&](int n, int axis) {
    return cell[axis] - field.whole_start[n] + field.memory_start[n];
  };
  return (local(0, 1) * field.memory_shape[1] + local(1, 2)) * field.memory_shape[2] + local(2, 0);
}

inline double value_at(const ArrayPart& field, const Cell& cell) {
  return std::visit([&](auto* values) -> double { return values[offset_of(field, cell)]; },
                    field.memory);
}

/// The values on the two faces of a cell along `axis`; the same one twice if that is -1.
inline std::array<double, 2> on_both_faces(const ArrayPart& field, int axis, Cell cell) {
  const double far = value_at(field, cell);
  if (axis >= 0) --cell[axis];
  return {value_at(field, cell), far};
}

}  // namespace wmles
