#pragma once

#include <memory>

#include "solver/core/runge_kutta.hpp"
#include "solver/layer/running_mean.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// What sets one kind of flow apart: its initial field, its boundaries and what drives it.
template <class Real>
class Flow {
 public:
  virtual ~Flow() = default;

  /// Sets a first velocity, which need not be divergence-free.
  virtual void initialise(Velocity<Real>& velocity) = 0;
  /// Starts the boundaries that have a state of their own from a first velocity.
  virtual void adopt(const Velocity<Real>& /*velocity*/) {}
  /// Reads the velocity before a stage changes it, and returns the body force along x.
  virtual double begin_stage(const Velocity<Real>& velocity, WallStress<Real>& wall,
                             const Stage& stage, double dt) = 0;
  /// Sets the velocity through the boundaries, with no net flux, and the ghosts beyond both ends.
  virtual void set_boundary_fluxes(Velocity<Real>& velocity) = 0;
  /// Those that a projection leaves.
  virtual void fill_ghosts_along_y(Velocity<Real>& velocity) = 0;
  virtual void fill_ghosts(Velocity<Real>& velocity) = 0;

  /// Lets slow controllers respond to the running mean.
  virtual void follow(const Velocity<Real>& /*velocity*/, const RunningMean<Real>& /*mean*/,
                      double /*elapsed*/) {}
  virtual void exchange_state(Archive& /*archive*/) {}
};

template <class Real>
std::unique_ptr<Flow<Real>> make_channel(const Block<Real>& block, const Settings& settings);
template <class Real>
std::unique_ptr<Flow<Real>> make_boundary_layer(const Block<Real>& block, const Settings& settings);

}  // namespace wmles
