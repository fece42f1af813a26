#pragma once

#include "solver/core/models.hpp"
#include "solver/subgrid/closure.hpp"

namespace wmles {

struct SubgridEntry {
  using Make = Maker<SubgridClosure, Block, Settings>;

  template <template <class> class Closure>
  static SubgridEntry of(const std::string& name) {
    return {name, Closure<double>::kGhosts, Closure<double>::kHasTensor, Make::of<Closure>()};
  }

  std::string name;
  Ghosts ghosts;
  bool has_tensor;
  Make make;
};

/// All that `subgrid.model` can name.
std::vector<SubgridEntry>& subgrid_closures();

}  // namespace wmles
