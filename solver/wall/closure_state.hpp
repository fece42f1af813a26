#pragma once

#include "solver/mesh/halo.hpp"
#include "solver/wall/closure.hpp"

namespace wmles {

/// What a closure remembers of each face of one wall.
template <class Real>
class ClosureState {
 public:
  ClosureState(const Block<Real>& block, Side side, int size)
      : block_(block), side_(side), halo_(block.ranks), values_(block.nx, size, block.nz) {}

  bool empty() const { return values_.ny() == 0; }
  Stencil<Real> row(int k) const { return values_.around(0, k); }
  StateRow<Real> next(int k) { return {values_.row(0, k), values_.plane_stride()}; }

  /// The ranks of the wall call it together. Beyond an outlet the last face repeats.
  void fill_ghosts() {
    halo_.fill_x({&values_}, {0, values_.ny()});
    if (!block_.ranks.at_outlet()) return;
    for (int k = 0; k < block_.nz; ++k) {
      for (int n = 0; n < values_.ny(); ++n) next(k)(block_.nx, n) = row(k)(block_.nx - 1, n);
    }
  }

  /// As [value][z][x].
  void exchange_state(Archive& archive, const std::string& group) {
    const int size = values_.ny(), nz = block_.nz;
    archive.array(group + (side_ == kLower ? "/lower" : "/upper"),
                  {.memory = values_.plane(0),
                   .memory_shape = {size, nz + 2, values_.row_stride()},
                   .memory_start = {0, 1, 1},
                   .whole_shape = {size, nz, block_.grid.x.cells()},
                   .whole_start = {0, 0, block_.ranks.x.begin},
                   .count = {block_.ranks.touches(side_) ? size : 0, nz, block_.nx}});
  }

 private:
  const Block<Real>& block_;
  Side side_;
  Halo<Real> halo_;
  Field<Real> values_;
};

}  // namespace wmles
