#pragma once

#include "solver/core/stage.hpp"
#include "solver/transport/flux_sweep.hpp"

namespace wmles {

/// A force for each unit of volume, the same everywhere. On a curved grid the part along x acts as
/// the gradient of xi, which differs from that of x only by a periodic pressure.
using BodyForce = Planar;

/// Advection and stress in divergence form, without the pressure. Each function advances every face
/// in one sweep, and leaves those on the boundary meaningless.
template <class Real>
class Momentum {
 public:
  struct Sources {
    MeanAdvection<Real>& mean_advection;
    const SubgridStress<Real>& subgrid;
    const WallStress<Real>& wall;
  };

  /// `second` carries a step from one stage to the next, and is free between steps.
  Momentum(const Block<Real>& block, double viscosity, Sources sources,
           StreamwiseDamping<Real> damping, Velocity<Real>& second);

  /// A stage with all terms.
  void predict(Velocity<Real>& velocity, BodyForce force, const Stage& stage, double dt);
  /// Sets `second` to the rate of change by all terms but the uniform force, times kFluxScale.
  void find_tendency(Velocity<Real>& velocity) { predict(velocity, {}, {0, 0, false}, 0); }

  // The rest leave the ghosts of a periodic row filled, where a rank holds it whole.

  /// An Euler step of all but advection.
  void apply_stresses(Velocity<Real>& velocity, BodyForce force, double dt) {
    stress_sweep(velocity, force, dt, true);
  }
  /// The same without the force, but it changes only `second`.
  void preview_stresses(Velocity<Real>& velocity, double dt) {
    stress_sweep(velocity, {}, dt, false);
  }
  /// Sets the velocity to what it was before the first stage, which `second` keeps, plus `duration`
  /// times its present rate of advection. A shift leaves the ghosts stale.
  void advect(Velocity<Real>& velocity, SweptConditions now, double duration, bool first);

 private:
  void stress_sweep(Velocity<Real>& velocity, BodyForce force, double dt, bool in_place);
  template <bool kAdvection, bool kStresses, class Update>
  void sweep(Velocity<Real>& velocity, SweptConditions now, Update update);

  const Block<Real>& block_;
  Real viscosity_;
  Sources sources_;
  StreamwiseDamping<Real> damping_;
  Velocity<Real>& second_;
  KeptFluxes<Real> kept_;
};

}  // namespace wmles
