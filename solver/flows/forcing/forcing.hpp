#pragma once

#include <memory>

#include "solver/transport/momentum.hpp"
#include "solver/wall/mean_stress.hpp"

namespace wmles {

/// What drives the flow, apart from its boundaries.
template <class Real>
class Forcing {
 public:
  virtual ~Forcing() = default;

  /// For a stage of a step of length dt, from the velocity and the time before it. All ranks call
  /// it together.
  virtual BodyForce force(const Velocity<Real>& velocity, const Stage& stage, double time,
                          double dt) = 0;

  /// Before each projection, it may push the flow along x at once. Returns the impulse.
  virtual double hold(Field<Real>& /*u*/) { return 0; }
  /// Over a curved wall: the force along x, if all other terms but the pressure give u this
  /// tendency, times kFluxScale.
  virtual double balancing_force(const Field<Real>& /*tendency*/, double /*time*/) { return 0; }
};

/// On a curved grid a force acts as the gradient of xi. Changes the pressure that goes with that
/// into the one that goes with a uniform force along x.
template <class Real>
void make_drive_uniform(const Block<Real>& block, double force, Field<Real>& pressure);

template <class Real>
std::unique_ptr<Forcing<Real>> make_forcing(const Block<Real>& block, const Settings& settings,
                                            MeanWallStress<Real>& wall_stress);

}  // namespace wmles
