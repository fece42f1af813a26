#pragma once

#include "solver/mesh/averager.hpp"

namespace wmles {

/// Adds up the heat that advection and the subgrid flux take through the top of each cell, in the
/// steps that the statistics ask for. It counts from the datum of the temperature.
template <class Real>
struct Crossing {
  explicit Crossing(const Block<Real>& own_block)
      : block(own_block), averager(block), heat(block.make_profiles()) {}

  /// `row(k)` gives a function of i.
  void add(int j, auto row) {
    if (is_wanted) averager.add_plane(heat, block.ranks.y.begin + j, row);
  }

  const Block<Real>& block;
  Averager<Real> averager;
  Profiles heat;  ///< this rank's share
  bool is_wanted = false;
};

}  // namespace wmles
