#pragma once

#include "solver/flows/boundaries/boundaries.hpp"
#include "solver/flows/forcing/forcing.hpp"
#include "solver/heat/heat.hpp"
#include "solver/pressure/projection.hpp"
#include "solver/subgrid/closure.hpp"

namespace wmles {

/// The terms of the filtered equations, with their models and boundaries. Between steps the
/// stresses are those of the present velocity. All ranks call each function together.
template <class Real>
struct Equations {
  Equations(const Block<Real>& own_block, const Settings& case_settings);

  /// Starts the running mean and the models from a velocity that need not be free of divergence.
  void start(Velocity<Real>& velocity, double time);
  /// Lets the models and the boundaries follow the mean flow, if a sample of it is due.
  void follow_mean(Velocity<Real>& velocity, double time);
  /// Hands the running mean to those that use it.
  void share_mean();

  /// To `time`, the end of a stage that lasts for `duration` under this force.
  void move_walls(double time, double duration, BodyForce force);
  /// Sets the boundaries, takes out the divergence and fills the ghosts. The wall model is told the
  /// pressure if the projection `ends_stage`.
  void project(Velocity<Real>& velocity, bool ends_stage = false);
  /// Those of the subgrid model and of the walls, the time `elapsed` after the last.
  void update_stresses(const Velocity<Real>& velocity, double elapsed);

  /// The pressure that keeps the present velocity free of divergence. It has no ghosts, and lies in
  /// `scratch`.
  Field<Real>& pressure(Velocity<Real>& velocity);

  void exchange_state(Archive& archive);

  const Block<Real>& block;
  const Settings& settings;
  Velocity<Real> scratch;  ///< carries a step between its stages, and is free between steps
  RunningMean<Real> mean;
  FaceConditions<Real> faces;
  WallStress<Real> wall;
  MeanWallStress<Real> mean_wall_stress;
  std::unique_ptr<SubgridClosure<Real>> closure;
  SubgridStress<Real> subgrid;
  MeanAdvection<Real> mean_advection;
  Momentum<Real> momentum;
  Projection<Real> projection;
  std::unique_ptr<Boundaries<Real>> boundaries;
  std::unique_ptr<Forcing<Real>> forcing;
  std::optional<Heat<Real>> heat;
  double drive =
      0;  ///< over a curved wall, the uniform force along x that goes with the last `pressure`
};

}  // namespace wmles
