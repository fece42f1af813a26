#pragma once

#include <vector>

#include "solver/layer/running_mean.hpp"
#include "solver/subgrid/stress.hpp"

namespace wmles {

/// Velocity in, a stress out. All ranks call each function together.
template <class Real>
class SubgridClosure {
 public:
  /// A closure that needs other values than these declares its own.
  static constexpr Ghosts kGhosts{};
  static constexpr bool kHasTensor = false;

  virtual ~SubgridClosure() = default;

  /// Sets this rank's planes of the eddy viscosity, with their ghosts along x and z, and its cells
  /// of the tensor. What it leaves stays 0. The velocity has its ghosts.
  virtual void update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) = 0;

  /// These two come with each sample of the running mean.
  virtual void update_coefficient(const Velocity<Real>& /*velocity*/, double /*elapsed*/) {}
  virtual void set_layer(const RunningMean<Real>& /*mean*/) {}

  /// Names start with "subgrid/".
  virtual void exchange_state(Archive& /*archive*/) {}
};

}  // namespace wmles
