#pragma once

#include "solver/statistics/budget_sampler.hpp"
#include "solver/statistics/heat_statistics.hpp"
#include "solver/statistics/midpoint_flux.hpp"
#include "solver/statistics/sample_timer.hpp"
#include "solver/statistics/spectra.hpp"
#include "solver/statistics/statistics.hpp"
#include "solver/step/stepper.hpp"

namespace wmles {

/// Feeds the statistics from the fields: the wall stress at every step, and the profiles and the
/// spectra every few. All ranks call each function together.
template <class Real>
class Recorder final : public StepObserver<Real> {
 public:
  Recorder(Equations<Real>& flow, Velocity<Real>& velocity, const Clock& clock);

  bool will_sample() const override { return timer_.will_be_due(clock_, statistics_.started()); }
  void see_stresses(Velocity<Real>& velocity, double lead) override;
  void see_advection(const Velocity<Real>& velocity) override;
  /// Call it before the first step, with 0, and after each step, with its length.
  void record(double elapsed);

  /// Along x, in a channel.
  double present_bulk_velocity() const;
  Moments& present_moments();
  /// Up to the present. It changes no state, so the statistics do not depend on when it is asked.
  Results results();

  void exchange_state(Archive& archive);

 private:
  Statistics empty_statistics() const;
  bool samples_budget() const;
  double present_reference_velocity() const;
  void record_wall_stress(double elapsed);
  /// Adds the time since the last sample, and leaves the present moments in `sample_`.
  void add_moments(Statistics& statistics, Stretch stretch);
  /// `dt` is as for measure_heat.
  void add_heat(HeatStatistics& statistics, double dt, double duration);
  Results flow_results();
  MeanSpectra correlations(const MeanSpectra& spectra, int axis, const Results& results) const;

  const Block<Real>& block_;
  const Settings& settings_;
  Equations<Real>& flow_;
  Velocity<Real>& velocity_;
  const Views views_;  ///< of the velocity
  const Clock& clock_;
  Averager<Real> averager_;
  Statistics statistics_;
  Spectra spectra_, streamwise_spectra_;
  std::optional<BudgetSampler<Real>> budget_;
  std::optional<HeatStatistics> heat_;
  std::optional<HeatSample> heat_sample_;
  SampleTimer timer_;
  Moments sample_, last_sample_;
  MidpointFlux midpoint_flux_;
  WallMeans last_stress_;
  double last_velocity_ = 0;
};

}  // namespace wmles
