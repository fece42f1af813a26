#include "solver/statistics/recorder.hpp"

#include "solver/mesh/bulk_velocity.hpp"
#include "solver/statistics/correlations.hpp"

namespace wmles {

template <class Real>
Recorder<Real>::Recorder(const Block<Real>& block, const Settings& settings, Sources sources)
    : block_(block),
      settings_(settings),
      flow_(std::move(sources)),
      averager_(block),
      statistics_(empty_statistics()),
      spectra_(settings, block.ranks, 2),
      streamwise_spectra_(settings, block.ranks, 0),
      velocity_views_([this] { return block_.parts_of(centred_velocity()); }),
      timer_(settings.statistics),
      last_stress_(block.stations, block.ranks.walls) {
  sample_.fill(block.make_profiles());
  last_sample_ = sample_;
}

template <class Real>
Statistics Recorder<Real>::empty_statistics() const {
  return {settings_, block_.grid, block_.stations};
}

template <class Real>
Velocity<Real>& Recorder<Real>::centred_velocity() {
  if (centred_ == nullptr) centred_ = &flow_.centred_velocity();
  return *centred_;
}

template <class Real>
void Recorder<Real>::record(double elapsed) {
  const During during(Phase::kStatistics);
  if (!window_is_near(flow_.clock, settings_.statistics)) return;
  centred_ = nullptr;
  record_wall_stress(elapsed);
  for (Spectra* each : {&spectra_, &streamwise_spectra_})
    each->record(velocity_views_, flow_.clock, elapsed);
  timer_.pass(elapsed);
  if (!timer_.due(flow_.clock, statistics_.started())) return;
  add_moments(statistics_, timer_.since_sample(flow_.clock));
  std::swap(last_sample_, sample_);
  timer_.note_sample();
}

template <class Real>
void Recorder<Real>::record_midpoint(const Velocity<Real>& midpoint) {
  if (!timer_.will_be_due(flow_.clock, statistics_.started())) return;
  const During during(Phase::kStatistics);
  midpoint_flux_.measure(block_, averager_, midpoint, sample_);
}

template <class Real>
void Recorder<Real>::record_wall_stress(double elapsed) {
  const WallMeans& stress = flow_.wall_stress.present();
  const double velocity = present_reference_velocity();
  const Stretch step = Stretch::before(flow_.clock, elapsed, settings_.statistics);
  if (step.duration > 0) {
    // The stress at the start of a split step acts for all of it.
    if (!settings_.splits_step()) last_stress_.blend(stress, step.of_newer);
    statistics_.add_wall_stress(last_stress_, std::lerp(last_velocity_, velocity, step.of_newer),
                                step.duration, elapsed);
  }
  last_stress_ = stress;
  last_velocity_ = velocity;
}

template <class Real>
void Recorder<Real>::add_moments(Statistics& statistics, Stretch stretch) {
  measure(centred_velocity());
  midpoint_flux_.hand_to(sample_);
  if (stretch.duration == 0) return;
  const PerWall walls = settings_.wall_velocities(flow_.clock.time - stretch.duration / 2);
  statistics.add_moments(last_sample_, sample_, stretch.of_newer, walls,
                         flow_.faces.outside_range(), stretch.duration);
}

template <class Real>
const Moments& Recorder<Real>::measure(const Velocity<Real>& velocity) {
  measure_moments(block_, averager_, velocity, flow_.velocity, flow_.subgrid, sample_);
  if (flow_.potential.duration > 0) {
    sample_[kP].blend(flow_.potential.mean, 1 / flow_.potential.duration);
    block_.stations.sum_shares(sample_[kP].values());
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
MeanSpectra Recorder<Real>::correlations(const MeanSpectra& spectra, int axis,
                                         const Results& results) const {
  if (!settings_.output.correlations || spectra.averaging_time == 0) return {};
  std::vector<double> variances;
  for (const Profiles* variance : {&results.uu, &results.vv, &results.ww}) {
    for (const double x : spectra.stations) {
      const int station = block_.stations.of_cell(block_.grid.x.cell_at(x));
      for (int j = 0; j < variance->heights(); ++j)
        variances.push_back(variance->stretch().holds(station) ? (*variance)(station, j) : 0);
    }
  }
  block_.stations.sum(variances);
  return correlate(spectra, variances, settings_.grid.size[axis], settings_.grid.cells[axis]);
}

template <class Real>
Results Recorder<Real>::results() {
  if (statistics_.started()) {
    centred_ = nullptr;
    Statistics until_now = statistics_;
    add_moments(until_now, timer_.since_sample(flow_.clock));
    Results results = until_now.results();
    results.spectra = spectra_.means(velocity_views_, flow_.clock);
    results.streamwise_spectra = streamwise_spectra_.means(velocity_views_, flow_.clock);
    results.correlations = correlations(results.spectra, 2, results);
    results.streamwise_correlations = correlations(results.streamwise_spectra, 0, results);
    return results;
  }
  Statistics present = empty_statistics();
  present.add_wall_stress(flow_.wall_stress.present(), present_reference_velocity(), 1, 1);
  const Moments& moments = present_moments();
  present.add_moments(moments, moments, 1, settings_.wall_velocities(flow_.clock.time),
                      flow_.faces.outside_range(), 1);
  Results results = present.results();
  results.averaging_time = 0;
  return results;
}

template <class Real>
void Recorder<Real>::exchange_state(Archive& archive) {
  timer_.exchange_state(archive, "statistics");
  exchange_moments(archive, block_.stations, "statistics/last_sample", last_sample_);
  statistics_.exchange_state(archive);
  spectra_.exchange_state(archive);
  streamwise_spectra_.exchange_state(archive);
}

template class Recorder<float>;
template class Recorder<double>;

}  // namespace wmles
