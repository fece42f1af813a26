#pragma once

#include <cmath>

#include "numerics/vector_math.hpp"
#include "solver/mesh/halo.hpp"
#include "solver/wall/closure.hpp"

namespace wmles {

/// What a closure remembers of each face of one wall.
template <class Real>
class ClosureState {
 public:
  ClosureState(const Block<Real>& block, Side side, WallMemory memory)
      : block_(block),
        side_(side),
        halo_(block.ranks),
        size_(memory.size),
        values_(block.make_sheets(size_, side)),
        before_(block.make_sheets(memory.carried ? 2 : 0, side)) {}

  bool empty() const { return size_ == 0; }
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

  /// Moves values 0 and 1 at the velocity in values 2 and 3, if the closure asks for it. Needs
  /// their ghosts along x. `flow_speed` bounds that velocity, alike on all ranks.
  void carry(Planar wall_velocity, double flow_speed, double elapsed) {
    if (before_.ny() == 0) return;
    const Axis& x = block_.grid.x;
    const double narrowest = std::min({x.width(0), x.width(x.cells() - 1), block_.grid.z.width(0)});
    const double cells = (flow_speed + wall_velocity.norm()) * elapsed / narrowest;
    const int passes = static_cast<int>(held(std::ceil(2 * cells), 1.0, 100.0));
    for (int pass = 0; pass < passes; ++pass) {
      if (pass > 0) fill_ghosts();
      take_from_upwind(wall_velocity, elapsed / passes);
    }
  }

  /// As [value][z][x].
  void exchange_state(Archive& archive, const std::string& group) {
    const int size = size_, nz = block_.nz;
    archive.array(group + (side_ == kLower ? "/lower" : "/upper"),
                  {.memory = values_.plane(0),
                   .memory_shape = {size, nz + 2, values_.row_stride()},
                   .memory_start = {0, 1, 1},
                   .whole_shape = {size, nz, block_.grid.x.cells()},
                   .whole_start = {0, 0, block_.ranks.x.begin},
                   .count = {block_.ranks.touches(side_) ? size : 0, nz, block_.nx}});
  }

 private:
  /// It is stable for at most half a cell along x and along z.
  void take_from_upwind(Planar wall_velocity, double elapsed) {
    std::copy_n(values_.plane(0), 2 * values_.plane_stride(), before_.plane(0));
    Halo<Real>::fill_z(before_, {0, 2});
    for (int k = 0; k < block_.nz; ++k) {
      const auto cells = [&](int i, int n, double wall, double per_width) {
        return std::clamp((wall + row(k)(i, n)) * elapsed * per_width, -0.5, 0.5);
      };
      for (int i = 0; i < block_.nx; ++i) {
        const double x =
            cells(i, 2, wall_velocity.x,
                  block_.x.per_width[i] /
                      block_.geometry.scale(kCentre, i, side_ == kLower ? 0 : block_.ny - 1));
        const double z = cells(i, 3, wall_velocity.z, block_.per_dz);
        const int from = x < 0 ? i + 1 : i > 0 || !block_.ranks.at_inlet() ? i - 1 : i;
        for (int n = 0; n < 2; ++n) {
          const auto old = before_.around(n, k);
          next(k)(i, n) += std::abs(x) * (old(from) - old(i)) +
                           std::abs(z) * (old(i, 0, z < 0 ? 1 : -1) - old(i));
        }
      }
    }
  }

  const Block<Real>& block_;
  Side side_;
  Halo<Real> halo_;
  int size_;
  Field<Real> values_;
  Field<Real> before_;
};

}  // namespace wmles
