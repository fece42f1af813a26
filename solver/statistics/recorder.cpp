#include "solver/statistics/recorder.hpp"

#include "solver/mesh/bulk_velocity.hpp"
#include "solver/statistics/correlations.hpp"

namespace wmles {

template <class Real>
Recorder<Real>::Recorder(Equations<Real>& flow, Velocity<Real>& velocity, const Clock& clock)
    : block_(flow.block),
      settings_(flow.settings),
      flow_(flow),
      velocity_(velocity),
      views_(block_.parts_of(velocity)),
      clock_(clock),
      averager_(block_),
      statistics_(empty_statistics()),
      spectra_(settings_, block_.ranks, 2),
      streamwise_spectra_(settings_, block_.ranks, 0),
      timer_(settings_.statistics),
      last_stress_(block_.stations, block_.ranks.walls) {
  sample_.fill(block_.make_profiles());
  last_sample_ = sample_;
  if (settings_.output.budget) budget_.emplace(flow);
  if (!flow.heat) return;
  heat_.emplace(settings_, block_.grid, block_.stations, flow.heat->temperature.datum());
  heat_sample_.emplace(block_.stations, block_.grid.y.cells(), block_.ranks.walls);
}

template <class Real>
Statistics Recorder<Real>::empty_statistics() const {
  return {settings_, block_.grid, block_.stations};
}

template <class Real>
bool Recorder<Real>::samples_budget() const {
  const Settings::Statistics& window = settings_.statistics;
  return budget_ && clock_.time > window.start && (clock_.step - 1) % window.every_steps == 0;
}

template <class Real>
void Recorder<Real>::see_stresses(Velocity<Real>& velocity, double lead) {
  if (!samples_budget()) return;
  const During during(Phase::kStatistics);
  budget_->see_stresses(velocity, lead, clock_.dt);
}

template <class Real>
void Recorder<Real>::see_advection(const Velocity<Real>& velocity) {
  const During during(Phase::kStatistics);
  if (samples_budget()) budget_->see_advection(velocity);
  if (will_sample()) midpoint_flux_.measure(block_, averager_, velocity, sample_);
}

template <class Real>
void Recorder<Real>::record(double elapsed) {
  const During during(Phase::kStatistics);
  if (!window_is_near(clock_, settings_.statistics)) return;
  if (elapsed > 0 && samples_budget())
    budget_->finish(elapsed, settings_.statistics.every_steps * elapsed);
  record_wall_stress(elapsed);
  for (Spectra* each : {&spectra_, &streamwise_spectra_}) each->record(views_, clock_, elapsed);
  timer_.pass(elapsed);
  if (!timer_.due(clock_, statistics_.started())) return;
  const Stretch stretch = timer_.since_sample(clock_);
  add_moments(statistics_, stretch);
  if (heat_ && stretch.duration > 0) add_heat(*heat_, elapsed, stretch.duration);
  std::swap(last_sample_, sample_);
  timer_.note_sample();
}

template <class Real>
void Recorder<Real>::record_wall_stress(double elapsed) {
  const WallMeans& stress = flow_.mean_wall_stress.present();
  const double velocity = present_reference_velocity();
  const Stretch step = Stretch::before(clock_, elapsed, settings_.statistics);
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
  midpoint_flux_.hand_to(present_moments());
  if (stretch.duration == 0) return;
  const PerWall walls = settings_.wall_velocities(clock_.time - stretch.duration / 2);
  statistics.add_moments(last_sample_, sample_, stretch.of_newer, walls,
                         flow_.faces.outside_range(), stretch.duration);
}

template <class Real>
Moments& Recorder<Real>::present_moments() {
  measure_moments(block_, averager_, velocity_, flow_.subgrid, sample_);
  const Field<Real>& pressure = flow_.pressure(velocity_);
  averager_.average(sample_[kP], [&](int j, int k) { return pressure.around(j, k); });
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
  return held ? *held : bulk_velocity(block_, velocity_.u);
}

template <class Real>
MeanSpectra Recorder<Real>::correlations(const MeanSpectra& spectra, int axis,
                                         const Results& results) const {
  if (!settings_.output.correlations || spectra.averaging_time == 0) return {};
  std::vector<double> variances;
  for (const Profiles* variance : {&results.uu, &results.vv, &results.ww}) {
    for (const double x : spectra.stations) {
      const int station = block_.stations.of_cell(block_.grid.wall_cell_at(x));
      for (int j = 0; j < variance->heights(); ++j)
        variances.push_back(variance->stretch().holds(station) ? (*variance)(station, j) : 0);
    }
  }
  block_.stations.sum(variances);
  return correlate(spectra, variances, settings_.grid.size[axis], settings_.grid.cells[axis]);
}

template <class Real>
void Recorder<Real>::add_heat(HeatStatistics& statistics, double dt, double duration) {
  measure_heat(block_, averager_, velocity_, flow_.heat.value(), dt, heat_sample_.value());
  statistics.add(heat_sample_.value(), present_reference_velocity(), duration);
}

template <class Real>
Results Recorder<Real>::results() {
  Results results = flow_results();
  if (!heat_) return results;
  HeatStatistics heat = *heat_;
  if (!heat.started()) add_heat(heat, 0, 1);
  heat.describe(results);
  return results;
}

template <class Real>
Results Recorder<Real>::flow_results() {
  if (statistics_.started()) {
    Statistics until_now = statistics_;
    add_moments(until_now, timer_.since_sample(clock_));
    Results results = until_now.results();
    results.spectra = spectra_.means(views_, clock_);
    results.streamwise_spectra = streamwise_spectra_.means(views_, clock_);
    results.correlations = correlations(results.spectra, 2, results);
    results.streamwise_correlations = correlations(results.streamwise_spectra, 0, results);
    if (budget_) results.budget = budget_->budget.means();
    return results;
  }
  Statistics present = empty_statistics();
  present.add_wall_stress(flow_.mean_wall_stress.present(), present_reference_velocity(), 1, 1);
  const Moments& moments = present_moments();
  present.add_moments(moments, moments, 1, settings_.wall_velocities(clock_.time),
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
  if (budget_) budget_->budget.exchange_state(archive);
  if (heat_) heat_->exchange_state(archive);
}

template class Recorder<float>;
template class Recorder<double>;

}  // namespace wmles
