#pragma once

#include "solver/mesh/block.hpp"

namespace wmles {

/// The pressure gradient at the centres of the wall faces, over the last stage.
template <class Real>
class WallPressure {
 public:
  /// Unless it is `local`, it has only the uniform part.
  WallPressure(const Block<Real>& block, bool local) : block_(block) {
    for (int side = 0; local && side < block.ranks.walls; ++side)
      walls_.push_back(block.make_sheets(2, static_cast<Side>(side)));
  }

  /// `uniform` is the gradient that drives a channel. To a wall that accelerates, so does its
  /// inertia.
  void begin_stage(double duration, const PerWall& uniform) {
    duration_ = duration, uniform_ = uniform;
  }

  /// A push along x that comes on top of the stage's force.
  void add_impulse(double impulse) {
    for (Planar& gradient : uniform_) gradient.x -= impulse / duration_;
  }

  /// Takes the potential of plane j, which needs its ghosts, if that plane lies on a wall.
  void take(int j, const Field<Real>& potential, int slot) {
    if (j == 0 && block_.ranks.touches(kLower)) differentiate(potential, slot, kLower);
    if (j == block_.ny - 1 && block_.ranks.touches(kUpper)) differentiate(potential, slot, kUpper);
  }

  Planar uniform(Side side) const { return uniform_[side]; }
  /// With the uniform part.
  const Real* local(Side side, int component, int k) const {
    return walls_.empty() ? nullptr : walls_[side].row(component, k);
  }

 private:
  void differentiate(const Field<Real>& potential, int slot, Side side) {
    const Real* per_2dx = block_.x.per_two_spacings.data();
    const auto rate = static_cast<Real>(1 / duration_), per_2dz = block_.per_dz / 2;
    const auto along_x = static_cast<Real>(uniform_[side].x),
               along_z = static_cast<Real>(uniform_[side].z);
    const int nx = block_.nx;
    for (int k = 0; k < block_.nz; ++k) {
      const auto p = potential.around(slot, k);
      Real *x = walls_[side].row(0, k), *z = walls_[side].row(1, k);
#pragma omp simd
      for (int i = 0; i < nx; ++i) {
        x[i] = along_x + rate * (p(i + 1) - p(i - 1)) * per_2dx[i];
        z[i] = along_z + rate * (p(i, 0, 1) - p(i, 0, -1)) * per_2dz;
      }
      for (int i = 0; i < nx && block_.geometry.is_curved(); ++i)
        x[i] /= block_.geometry.scale(kCentre, i, side == kLower ? 0 : block_.ny - 1);
      if (block_.ranks.at_inlet()) x[0] = x[1];
    }
  }

  const Block<Real>& block_;
  std::vector<Field<Real>> walls_;
  double duration_ = 1;
  PerWall uniform_{};
};

}  // namespace wmles
