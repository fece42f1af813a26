#pragma once

#include "solver/heat/crossing.hpp"
#include "solver/heat/temperature.hpp"
#include "solver/heat/wall_heat.hpp"

namespace wmles {

/// Carries the temperature along one axis after another, by an upwind scheme of third order with a
/// limiter. So it makes no new extremes, and takes away the variance that reaches the cut-off. See
/// docs/heat.md.
template <class Real>
class HeatAdvection {
 public:
  HeatAdvection(const Block<Real>& block, Temperature<Real>& temperature, WallHeat<Real>& walls,
                Crossing<Real>& crossing);

  /// The velocity must be free of divergence. The grid moves at the speed `frame`. The axes are
  /// taken from x to y, or from y to x if `backward`. All ranks call it together.
  void advance(const Velocity<Real>& velocity, Planar frame, double duration, bool backward);

 private:
  /// One pass along all axes.
  struct Pass {
    const Velocity<Real>& velocity;
    Real frame_x, frame_z, dt;
  };

  double courant_number(const Pass& pass);
  /// `density(k)` gives a function of i: what a cell holds after the sweep, if it began the pass
  /// full.
  void sweep_x(const Pass& pass, int j, auto density);
  void sweep_z(const Pass& pass, int j, auto density);
  void sweep_y(const Pass& pass, bool is_first);
  void forward_pass(const Pass& pass);
  void backward_pass(const Pass& pass);

  const Block<Real>& block_;
  Temperature<Real>& temperature_;
  WallHeat<Real>& walls_;
  Crossing<Real>& crossing_;
  Line<Real> narrower_x_, per_narrower_x_, narrower_y_;  ///< of the two cells at each far face
  Field<Real> kept_;
};

}  // namespace wmles
