#pragma once

#include "solver/heat/crossing.hpp"
#include "solver/heat/temperature.hpp"
#include "solver/heat/wall_heat.hpp"

namespace wmles {

/// Conduction, the subgrid flux, the source and the walls. They act in Euler steps that are short
/// enough to make no new extremes, so heat never limits the step of the flow.
template <class Real>
class HeatDiffusion {
 public:
  HeatDiffusion(const Block<Real>& block, const Settings& settings, Temperature<Real>& temperature,
                WallHeat<Real>& walls, Crossing<Real>& crossing);

  /// All ranks call it together.
  void advance(const Field<Real>& u, const Field<Real>& eddy_viscosity, double duration);

 private:
  /// The planes of `work_`: the fluxes down through two faces along y in turn, and the new values.
  enum Plane { kNew = 2, kPlanes };

  double fastest_rate(const Field<Real>& eddy_viscosity);
  /// Through the top of plane j.
  void find_flux(const Field<Real>& eddy_viscosity, int j);
  void advance_plane(const Field<Real>& eddy_viscosity, int j, Real dt);
  Real* flux(int j, int k) { return work_.row((j + 2) % 2, k); }

  const Block<Real>& block_;
  Temperature<Real>& temperature_;
  WallHeat<Real>& walls_;
  Crossing<Real>& crossing_;
  Real molecular_, of_two_cells_, source_;  ///< the second turns their nu_t into a diffusivity
  Field<Real> work_;
};

}  // namespace wmles
