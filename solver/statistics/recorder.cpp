#include "solver/statistics/recorder.hpp"

#include "solver/mesh/bulk_velocity.hpp"

namespace wmles {

template <class Real>
Recorder<Real>::Recorder(const Block<Real>& block, const Settings& settings, Sources sources)
    : block_(block),
      settings_(settings),
      flow_(sources),
      averager_(block),
      statistics_(empty_statistics()),
      spectra_(settings, block.ranks.world),
      timer_(settings.statistics),
      last_stress_(flow_.potential.mean.stations(), block.ranks.walls) {
  sample_.fill(Profiles(block));
  last_sample_ = between_ = sample_;
}

template <class Real>
Statistics Recorder<Real>::empty_statistics() const {
  return {settings_, block_.grid, flow_.potential.mean.stations(), block_.ranks.walls};
}

template <class Real>
void Recorder<Real>::record(double elapsed) {
  const During during(Phase::kStatistics);
  if (!window_is_near(flow_.clock, settings_.statistics)) return;
  record_wall_stress(elapsed);
  if (settings_.output.spectra) spectra_.record(velocity_views(), flow_.clock, elapsed);
  timer_.pass(elapsed);
  if (!timer_.due(flow_.clock, statistics_.started())) return;
  add_moments(statistics_, timer_.since_sample(flow_.clock));
  std::swap(last_sample_, sample_);
  timer_.note_sample();
}

template <class Real>
void Recorder<Real>::record_wall_stress(double elapsed) {
  const WallMeans& stress = flow_.wall_stress.present();
  const double velocity = present_reference_velocity();
  const Stretch step = Stretch::before(flow_.clock, elapsed, settings_.statistics);
  if (step.duration > 0) {
    last_stress_.blend(stress, step.of_newer);
    statistics_.add_wall_stress(last_stress_, std::lerp(last_velocity_, velocity, step.of_newer),
                                step.duration, elapsed);
  }
  last_stress_ = stress;
  last_velocity_ = velocity;
}

template <class Real>
void Recorder<Real>::add_moments(Statistics& statistics, Stretch stretch) {
  present_moments();
  if (stretch.duration == 0) return;
  between_ = last_sample_;
  // The first field has no pressure, so the newer sample stands for it alone.
  for (int m = 0; m < kMomentCount; ++m)
    between_[m].blend(sample_[m], m == kP ? 1 : stretch.of_newer);
  const PerWall walls = settings_.wall_velocities(flow_.clock.time - stretch.duration / 2);
  statistics.add_moments(between_, walls, flow_.faces.outside_range(), stretch.duration);
}

template <class Real>
const Moments& Recorder<Real>::present_moments() {
  measure_moments(block_, averager_, flow_.velocity, flow_.subgrid, sample_);
  if (flow_.potential.duration > 0) {
    sample_[kP].blend(flow_.potential.mean, 1 / flow_.potential.duration);
    block_.ranks.world.sum(sample_[kP].values());
  } else {
    sample_[kP] = last_sample_[kP];
  }
  return sample_;
}

template <class Real>
double Recorder<Real>::present_reference_velocity() const {
  return reference_velocity(settings_, present_bulk_velocity());
}

template <class Real>
double Recorder<Real>::present_bulk_velocity() const {
  if (!settings_.is_channel()) return 0;
  const std::optional<double>& held = settings_.flow.bulk_velocity;
  return held ? *held : bulk_velocity(block_, flow_.velocity.u);
}

template <class Real>
Views Recorder<Real>::velocity_views() const {
  return block_.parts_of(flow_.velocity);
}

template <class Real>
Results Recorder<Real>::results() {
  if (statistics_.started()) {
    Statistics until_now = statistics_;
    add_moments(until_now, timer_.since_sample(flow_.clock));
    Results results = until_now.results();
    results.spectra = spectra_.means(velocity_views(), flow_.clock);
    return results;
  }
  Statistics present = empty_statistics();
  present.add_wall_stress(flow_.wall_stress.present(), present_reference_velocity(), 1, 1);
  present.add_moments(present_moments(), settings_.wall_velocities(flow_.clock.time),
                      flow_.faces.outside_range(), 1);
  Results results = present.results();
  results.averaging_time = 0;
  return results;
}

template <class Real>
void Recorder<Real>::exchange_state(Archive& archive) {
  timer_.exchange_state(archive, "statistics");
  exchange_moments(archive, "statistics/last_sample", last_sample_);
  statistics_.exchange_state(archive);
  spectra_.exchange_state(archive);
}

template class Recorder<float>;
template class Recorder<double>;

}  // namespace wmles
