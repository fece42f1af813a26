#pragma once

#include "solver/wall/closure.hpp"

namespace wmles {

/// The viscous stress of the first cell, at whose centre a wall without a model is sampled.
template <class Real>
class NoSlipWall final : public WallClosure<Real> {
 public:
  NoSlipWall(const Block<Real>& block, const Settings& settings)
      : height_(static_cast<Real>(block.grid.y.centre(0))),
        drag_(static_cast<Real>(settings.flow.viscosity / block.grid.y.centre(0))) {}

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    for (int i = 0; i < faces.count; ++i)
      stress.drag[i] = drag_ * (height_ / faces.layer.height[i]);
  }

 private:
  Real height_, drag_;  ///< where the scale factor is 1
};

template <class Real>
struct FreeSlipWall final : WallClosure<Real> {
  FreeSlipWall(const Block<Real>& /*block*/, const Settings& /*settings*/) {}
  void stress(const FaceRow<Real>& /*faces*/, StressRow<Real> /*stress*/) override {}
};

}  // namespace wmles
