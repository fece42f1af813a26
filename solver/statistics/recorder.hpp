#pragma once

#include "solver/core/runge_kutta.hpp"
#include "solver/statistics/sample_timer.hpp"
#include "solver/statistics/statistics.hpp"
#include "solver/wall/mean_stress.hpp"

namespace wmles {

/// Feeds the statistics from the fields: the wall stress at every step, and the profiles every few.
/// All ranks call each function together.
template <class Real>
class Recorder {
 public:
  struct Sources {
    const Velocity<Real>& velocity;
    const SubgridStress<Real>& subgrid;
    MeanWallStress<Real>& wall_stress;
    const FaceConditions<Real>& faces;
  };

  Recorder(const Block<Real>& block, const Settings& settings, Sources sources);

  /// Where the projection of a stage is to leave the mean of its potential, if it is wanted.
  Profiles* potential_for(const Stage& stage) { return stage.last ? &potential_ : nullptr; }

  /// Call it after each step.
  void record(const Clock& clock);
  double present_skin_friction(int station);
  /// Without the pressure.
  const Moments& present_moments() {
    measure_moments(block_, averager_, flow_.velocity, flow_.subgrid, sample_);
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
  Sources flow_;
  Averager<Real> averager_;
  Profiles potential_;
  Moments sample_;
  Statistics statistics_;
  SampleTimer timer_;
};

}  // namespace wmles
