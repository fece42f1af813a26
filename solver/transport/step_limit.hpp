#pragma once

#include "solver/subgrid/stress.hpp"

namespace wmles {

/// The largest stable step of the explicit scheme.
template <class Real>
class StepLimit {
 public:
  StepLimit(const Block<Real>& block, const Settings& settings);

  /// All ranks call it together. Throws DivergenceError, with the place, if the field has blown up.
  double operator()(const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid);
  /// Whether only a field that has blown up can have this inverse of a step.
  bool is_absurd(double rate) const { return !(rate < absurd_rate_); }

 private:
  /// One over the stable step, at its largest in a plane.
  double plane_rate(const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid, int j);

  const Block<Real>& block_;
  Real viscosity_;
  Real per_cfl_;
  Real weight_x_;  ///< of advection along x
  Real weight_z_;
  Real of_diffusion_;
  double least_rate_;
  double absurd_rate_;
  AlignedVector<Real> largest_;
};

}  // namespace wmles
