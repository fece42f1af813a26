#pragma once

#include <algorithm>

namespace wmles {

/// How many cells a stencil reaches beyond its own, in each direction.
struct Ghosts {
  int x = 1;
  int y = 1;
  int z = 1;

  friend constexpr Ghosts widest(Ghosts a, Ghosts b) {
    return {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)};
  }
};

}  // namespace wmles
