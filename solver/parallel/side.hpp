#pragma once

#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// A channel has both walls, and a boundary layer only the lower.
enum Side { kLower, kUpper };

inline int wall_count(const Decomposition& ranks) { return ranks.periodic_x ? 2 : 1; }

/// Along y.
inline int wall_rank(const Decomposition& ranks, Side side) {
  return side == kLower ? 0 : ranks.layout.y - 1;
}

/// Whether this rank holds cells next to a wall.
inline bool touches_wall(const Decomposition& ranks, Side side) {
  return side == kLower ? ranks.at_bottom() : wall_count(ranks) == 2 && ranks.at_top();
}

}  // namespace wmles
