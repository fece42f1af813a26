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
};

template <class Real>
std::unique_ptr<Forcing<Real>> make_forcing(const Block<Real>& block, const Settings& settings,
                                            MeanWallStress<Real>& wall_stress);

}  // namespace wmles
