#pragma once

#include "solver/core/models.hpp"
#include "solver/wall/closure.hpp"

namespace wmles {

struct WallEntry {
  using Make = Maker<WallClosure, Block, Settings>;

  template <template <class> class Closure>
  static WallEntry of(const std::string& name, const std::string& law) {
    return {name, law, Make::of<Closure>()};
  }

  std::string name;
  std::string law;  ///< of the library, for the mean profile under the matching height; or empty
  Make make;
};

/// All that `wall.model` can name.
std::vector<WallEntry>& wall_closures();

}  // namespace wmles
