// Where the wall and the centre lie among the rows of a profile.
#pragma once

#include <optional>

#include "io/columns/named_table.hpp"

namespace wmles {

/// The distance from the wall, in each scaling that the table has. There is at least one.
struct Heights {
  std::optional<Series> outer;   ///< over delta, h or 2h
  std::optional<Series> length;  ///< with a unit, with none, or over some other length
  std::optional<Series> inner;   ///< y+
  /// Where the rows show the centre to be, in the scaling of the first of the three.
  std::optional<double> centre;
  bool is_mirrored = false;  ///< the table's y points to the wall, which reverses uv and dU/dy
};

/// Leaves the table with the rows of one wall, in order from that wall. A table may run from wall
/// to wall, from the centre to a wall, or have its origin on the centreline. Call it before any
/// other column is taken.
Heights measure_from_wall(NamedTable& table);

}  // namespace wmles
