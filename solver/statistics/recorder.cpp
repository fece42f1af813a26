#include "solver/statistics/recorder.hpp"

namespace wmles {

template <class Real>
Recorder<Real>::Recorder(const Block<Real>& block, const Settings& settings, Sources sources)
    : block_(block),
      settings_(settings),
      flow_(sources),
      averager_(block),
      potential_(block),
      statistics_(empty_statistics()) {
  sample_.fill(Profiles(block));
}

template <class Real>
Statistics Recorder<Real>::empty_statistics() const {
  return {settings_, block_.grid, potential_.stations(), block_.ranks.walls};
}

template <class Real>
void Recorder<Real>::record(const Clock& clock) {
  const During during(Phase::kStatistics);
  if (!SampleTimer::counts(settings_.statistics, clock)) return;
  const double velocity = present_reference_velocity();
  statistics_.add_wall_stress(flow_.wall_stress.present(), velocity, clock.dt);
  const double duration = timer_.tick(settings_.statistics, clock, statistics_.started());
  if (duration > 0) add_moments(statistics_, clock, duration);
}

template <class Real>
void Recorder<Real>::add_moments(Statistics& statistics, const Clock& clock, double duration) {
  present_moments();
  if (clock.dt > 0) {
    sample_[kP].blend(potential_, 1 / (kRungeKutta3.back().share() * clock.dt));
    block_.ranks.world.sum(sample_[kP].values());
  }
  statistics.add_moments(sample_, flow_.faces.outside_range(), duration);
}

template <class Real>
double Recorder<Real>::present_reference_velocity() {
  if (settings_.flow.pressure_gradient != 0) {  // the only case in which it varies
    averager_.average(sample_[kU], [&](int j, int k) { return flow_.velocity.u.around(j, k); });
  }
  return reference_velocity(settings_, block_.grid, sample_[kU]);
}

template <class Real>
double Recorder<Real>::present_skin_friction(int station) {
  const double velocity = present_reference_velocity();
  return skin_friction(flow_.wall_stress.present(), station, velocity);
}

template <class Real>
Results Recorder<Real>::results(const Clock& clock) {
  if (statistics_.started()) return statistics_.results();
  Statistics present = empty_statistics();
  const double velocity = present_reference_velocity();
  present.add_wall_stress(flow_.wall_stress.present(), velocity, 1);
  add_moments(present, clock, 1);
  Results results = present.results();
  results.averaging_time = 0;
  return results;
}

template <class Real>
void Recorder<Real>::exchange_state(Archive& archive) {
  archive.number("statistics/unsampled_time", timer_.unsampled_time);
  statistics_.exchange_state(archive);
}

template class Recorder<float>;
template class Recorder<double>;

}  // namespace wmles
