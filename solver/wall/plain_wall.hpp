#pragma once

#include "solver/wall/closure.hpp"

namespace wmles {

/// The viscous stress of the first cell, at whose centre a wall without a model is sampled.
template <class Real>
class NoSlipWall final : public WallClosure<Real> {
 public:
  NoSlipWall(const Block<Real>& block, const Settings& settings)
      : drag_(static_cast<Real>(settings.flow.viscosity / block.grid.y.centre(0))) {}

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    std::fill_n(stress.drag, faces.count, drag_);
  }

 private:
  Real drag_;
};

template <class Real>
struct FreeSlipWall final : WallClosure<Real> {
  FreeSlipWall(const Block<Real>& /*block*/, const Settings& /*settings*/) {}
  void stress(const FaceRow<Real>& /*faces*/, StressRow<Real> /*stress*/) override {}
};

}  // namespace wmles
