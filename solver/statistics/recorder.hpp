#pragma once

#include "solver/core/runge_kutta.hpp"
#include "solver/statistics/sample_timer.hpp"
#include "solver/statistics/statistics.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// Feeds the statistics from the fields: the wall stress at every step, and the profiles every few.
/// All ranks call each function together.
template <class Real>
class Recorder {
 public:
  Recorder(const Block<Real>& block, const Settings& settings, const Velocity<Real>& velocity,
           const Field<Real>& eddy_viscosity, WallStress<Real>& wall);

  /// Where the projection of a stage is to leave the mean of its potential, if it is wanted.
  Profiles* potential_for(const Stage& stage) { return stage.last ? &potential_ : nullptr; }

  /// Call it after each step.
  void record(const Clock& clock);
  double present_skin_friction(int station);
  /// Without the pressure.
  const Moments& present_moments() {
    measure_moments(block_, averager_, velocity_, eddy_viscosity_, sample_);
    return sample_;
  }
  Results results(const Clock& clock);

  void exchange_state(Archive& archive);

 private:
  Statistics empty_statistics() const;
  double present_reference_velocity();
  void add_moments(Statistics& statistics, const Clock& clock, double duration);

  const Block<Real>& block_;
  const Settings& settings_;
  const Velocity<Real>& velocity_;
  const Field<Real>& eddy_viscosity_;
  WallStress<Real>& wall_;
  Averager<Real> averager_;
  Profiles potential_;
  Moments sample_;
  Statistics statistics_;
  SampleTimer timer_;
};

}  // namespace wmles
