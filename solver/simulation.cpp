#include "solver/simulation.hpp"

#include <limits>

#include "solver/budget_trial.hpp"
#include "solver/core/memento.hpp"
#include "solver/flows/boundaries/boundaries.hpp"
#include "solver/flows/boundaries/sponge.hpp"
#include "solver/flows/forcing/forcing.hpp"
#include "solver/flows/initial/first_field.hpp"
#include "solver/monitor/flow_watch.hpp"
#include "solver/needs.hpp"
#include "solver/pressure/projection.hpp"
#include "solver/split_step.hpp"
#include "solver/statistics/budget.hpp"
#include "solver/statistics/recorder.hpp"
#include "solver/statistics/wall_maps.hpp"
#include "solver/subgrid/catalogue.hpp"
#include "solver/transport/step_limit.hpp"

namespace wmles {
namespace {

template <class Real>
class Solver final : public Simulation {
 public:
  Solver(Settings settings, const SubgridEntry& subgrid, const Communicator& world)
      : settings_(std::move(settings)),
        block_(settings_, ghosts_for(settings_), world),
        velocity_(block_.make_field()),
        scratch_(block_.make_field()),
        potential_{block_.make_profiles()},
        mean_(block_, settings_),
        faces_(block_, settings_),
        wall_(block_, settings_, faces_),
        mean_wall_stress_(block_, wall_, settings_.scales),
        subgrid_(subgrid.make(block_, settings_)),
        stress_(block_, subgrid.has_tensor),
        mean_advection_(block_, settings_),
        momentum_(block_, settings_.flow.viscosity, {mean_advection_, stress_, wall_},
                  outlet_sponge(block_, settings_.scales), scratch_),
        step_limit_(block_, settings_),
        projection_(block_, settings_.uses_petsc()
                                ? make_petsc_solver(block_, settings_.solver.petsc_options)
                                : make_fftw_solver(block_, lends_eddy_viscosity(settings_)
                                                               ? &stress_.eddy_viscosity
                                                               : nullptr)),
        boundaries_(make_boundaries(block_, settings_)),
        forcing_(make_forcing(block_, settings_, mean_wall_stress_)),
        recorder_(block_, settings_,
                  {clock_, velocity_, [this]() -> Velocity<Real>& { return centred_velocity(); },
                   potential_, stress_, mean_wall_stress_, faces_}) {
    if (settings_.splits_step())
      split_ = std::make_unique<SplitStep<Real>>(block_, settings_, mean_advection_, momentum_,
                                                 projection_, *boundaries_);
    if (!settings_.output.budget) return;
    budget_trial_.emplace(block_, momentum_, scratch_, projection_, *boundaries_);
    budget_.emplace(block_, settings_.flow.viscosity);
  }

  void advance() override {
    if (mean_.due(clock_.time)) update_means();
    if (budget_) sample_budget();
    const double time = clock_.time, dt = tick();
    split_ ? step_split(time, dt) : step_at_rest(time, dt);
    limit_step();
    if (is_too_short_for_pressure(dt)) find_pressure();
    recorder_.record(dt);
  }

  void initialise() override {
    boundaries_->move_walls(0);
    set_first_field(block_, settings_, boundaries_->guess(), velocity_);
    boundaries_->adopt(velocity_);
    start();
  }

  void start_from(Archive& archive, double gain) override {
    exchange_velocity(archive);
    for (Field<Real>* component : velocity_.components()) component->scale(gain);
    if (gain == 1) wall_.exchange_closure_state(archive);  // its units are its own
    boundaries_->adopt(velocity_);
    boundaries_->set_fluxes(velocity_);
    boundaries_->fill_ghosts(velocity_);
    mean_.start(velocity_, clock_.time);
    boundaries_->follow(velocity_, mean_, 0);  // so that the top lets through what the field needs
    start();
  }

  void restore(Archive& archive, bool with_statistics) override {
    exchange_state(archive);
    if (with_statistics) exchange_statistics(archive);
    boundaries_->fill_ghosts(velocity_);
    prepare_first_step();
  }

  void save(Archive& archive) override {
    exchange_state(archive);
    exchange_statistics(archive);
  }

  Views fields() override {
    Views views = block_.parts_of(velocity_);
    views["eddy_viscosity"] = block_.part_of(stress_.eddy_viscosity);
    return views;
  }

  Views fields_and_pressure() override {
    Views views = fields();
    if (potential_.duration == 0 || lends_eddy_viscosity(settings_)) return views;
    Field<Real>& pressure = scratch_.u;
    if (lagged() != nullptr) {
      pressure = lagged()->potential();
      pressure.scale(1 / potential_.duration);
    } else {
      projection_.recover_potential(pressure, 1 / potential_.duration);
    }
    views["p"] = block_.part_of(pressure);
    return views;
  }

  void show_walls(const Viewer& view) const override {
    show_wall_maps(block_, wall_, faces_, view);
  }

  double stability() const override { return clock_.dt / stable_step_; }
  const Clock& clock() const override { return clock_; }

  Readings readings() override {
    const int middle = block_.stations.total() / 2;
    const WallMeans& walls = mean_wall_stress_.present();
    std::array<double, 4> at_middle{};
    if (block_.stations.own().holds(middle)) {
      const LocalLayer& layer = mean_.stations()[middle];
      const Planar stress = walls.friction(middle, settings_.scales);
      at_middle = {stress.x, stress.z, layer.shape_factor(), layer.conditions.thickness};
    }
    block_.stations.sum(at_middle);
    const auto [along_x, along_z, shape_factor, thickness] = at_middle;
    const Planar friction{along_x, along_z};
    const double bulk = recorder_.present_bulk_velocity(), nu = settings_.flow.viscosity;
    const double u_tau = friction_velocity(settings_, friction);
    return {.cf = skin_friction(friction.x, reference_velocity(settings_, bulk)),
            .shape_factor = shape_factor,
            .divergence = projection_.max_divergence(velocity_),
            .bulk_velocity = bulk,
            .re_tau = nu > 0 ? u_tau * thickness / nu : 0,
            .wall_stress = settings_.is_channel()
                               ? PerWall{walls.stress(0, kLower), walls.stress(0, kUpper)}
                               : PerWall{friction, friction}};
  }

  Warnings inspect() override {
    return inspect_flow(settings_, block_.grid, clock_.time, block_.stations, mean_.stations(),
                        recorder_.present_moments());
  }

  Results results() override {
    Results all = recorder_.results();
    if (budget_) all.budget = budget_->means();
    return all;
  }

 private:
  /// Every stage has all terms, and a projection.
  void step_at_rest(double time, double dt) {
    for (const Stage& stage : runge_kutta(settings_.time.scheme).stages) {
      const BodyForce force = forcing_->force(velocity_, stage, time, dt);
      time = stage.last ? clock_.time : time + stage.share() * dt;
      move_walls(time, stage.share() * dt, force);
      boundaries_->advance(velocity_, stage.share() * dt);
      momentum_.predict(velocity_, force, stage, dt);
      boundaries_->set_fluxes(velocity_);
      project(velocity_, stage, dt);
      boundaries_->fill_ghosts_along_y(velocity_);
      update_stresses(stage.share() * dt, stage.last || subgrid_->follows_each_stage());
    }
  }

  /// The stresses act once, and then advection.
  void step_split(double time, double dt) {
    const BodyForce force = forcing_->force(velocity_, kEulerStep, time + dt / 2, dt);
    move_walls(clock_.time, dt, force);
    split_->predict(velocity_, force, dt, [this] { recorder_.record_midpoint(velocity_); });
    boundaries_->set_fluxes(velocity_);
    project(velocity_, kEulerStep, dt);
    boundaries_->fill_ghosts_along_y(velocity_);
    update_stresses(dt, true);
  }

  LaggedPressure<Real>* lagged() { return split_ ? split_->lagged_pressure() : nullptr; }

  /// Where the stresses act all at once, a step begins and ends just before they do. The field
  /// half way through them is the one whose mean fluxes balance.
  Velocity<Real>& centred_velocity() {
    if (!split_) return velocity_;
    const BodyForce force = forcing_->force(velocity_, kEulerStep, clock_.time, clock_.next_dt);
    momentum_.preview_stresses(velocity_, force, clock_.next_dt / 2);
    boundaries_->impose(scratch_);
    return scratch_;
  }

  void sample_budget() {
    const Settings::Statistics& window = settings_.statistics;
    if (clock_.time < window.start || !clock_.due_every(window.every_steps)) return;
    const During during(Phase::kStatistics);
    const double dt = clock_.next_dt;
    BudgetTrial<Real>& trial = *budget_trial_;
    trial.run(velocity_, dt, advection_shares(settings_), split_ ? split_->drift(dt) : Drift{});
    budget_->add({trial.advected(), trial.pressure(), velocity_, trial.strained(), stress_, wall_},
                 window.every_steps * dt);
  }

  double tick() {
    clock_.tick(settings_.time, stable_step_);
    return clock_.dt;
  }

  /// To the end of a stage.
  void move_walls(double time, double duration, BodyForce force) {
    const PerWall before = boundaries_->wall_velocities();
    boundaries_->move_walls(time);
    const auto gradient = [&](Side side) {
      return 1 / duration * (boundaries_->wall_velocities()[side] - before[side]) - force;
    };
    wall_.pressure().begin_stage(duration, {gradient(kLower), gradient(kUpper)});
  }

  void limit_step() {
    MovingFrame<Real>* frame = split_ ? split_->frame() : nullptr;
    const double rate = frame != nullptr ? frame->measure_rate(velocity_, stress_) : 0;
    stable_step_ =
        rate > 0 && !step_limit_.is_absurd(rate) ? 1 / rate : step_limit_(velocity_, stress_);
    clock_.next_dt = settings_.time.step > 0 ? settings_.time.step : stable_step_;
    if (!split_) return;
    stress_.hyperviscosity.limit_decay(kEulerDecayLimit / clock_.next_dt, settings_.flow.viscosity);
    stress_.start_bending_exchange(velocity_);
    stress_.finish_exchange();
  }

  void project(Velocity<Real>& velocity, const Stage& stage, double dt) {
    projection_.remove_divergence(velocity,
                                  {.mean = stage.last ? &potential_.mean : nullptr,
                                   .on_walls = wall_.wants_pressure() ? &wall_.pressure() : nullptr,
                                   .lagged = lagged()});
    potential_.duration = stage.share() * dt;
  }

  /// A step that is cut short to land on the end may change the velocity little more than rounding
  /// does, and its potential is then mostly noise. In a split step, what is left of the
  /// inlet's last change is as large as rounding in single precision.
  bool is_too_short_for_pressure(double dt) const {
    const double noise =
        split_ ? std::numeric_limits<float>::epsilon() : std::numeric_limits<Real>::epsilon();
    return dt < 1e5 * noise * std::min(clock_.next_dt, stable_step_);
  }

  /// From a trial step, which changes nothing but the pressure.
  void find_pressure() {
    const Memento unchanged(*boundaries_);
    scratch_ = velocity_;
    boundaries_->advance(scratch_, stable_step_);
    momentum_.predict(scratch_, {}, kEulerStep, stable_step_);
    boundaries_->set_fluxes(scratch_);
    if (lagged() != nullptr) lagged()->begin(stable_step_, false);
    project(scratch_, kEulerStep, stable_step_);
    if (!lends_eddy_viscosity(settings_)) return;
    subgrid_->update_stress(velocity_, stress_);
  }

  void update_stresses(double elapsed, bool with_closure) {
    const During during(Phase::kSubgrid);
    if (with_closure) {
      subgrid_->update_stress(velocity_, stress_);
      stress_.start_exchange();
    }
    if (!split_) stress_.start_bending_exchange(velocity_);
    wall_.update(velocity_, boundaries_->wall_velocities(), elapsed);  // while the planes travel
    stress_.finish_exchange();
  }

  void update_means() {
    const double elapsed = mean_.update(velocity_, clock_.time);
    subgrid_->update_coefficient(velocity_, elapsed);
    faces_.follow(velocity_, mean_.weight(elapsed));
    boundaries_->follow(velocity_, mean_, elapsed);
    share_mean();
  }

  void share_mean() {
    faces_.update(mean_);
    wall_.set_heights(mean_.stations());
    subgrid_->set_layer(mean_.stations());
    mean_advection_.set_mean_velocity(mean_.u(), mean_.w());
  }

  /// Derives all other state from a velocity that need not be divergence-free.
  void start() {
    boundaries_->set_fluxes(velocity_);
    projection_.remove_divergence(velocity_);
    boundaries_->fill_ghosts_along_y(velocity_);
    mean_.start(velocity_, clock_.time);
    subgrid_->update_coefficient(velocity_, mean_.interval());
    prepare_first_step();
  }

  /// Rebuilds all that follows from the state in a checkpoint.
  void prepare_first_step() {
    share_mean();
    update_stresses(0, true);
    limit_step();
    recorder_.record(0);
  }

  void exchange_statistics(Archive& archive) {
    recorder_.exchange_state(archive);
    if (budget_) budget_->exchange_state(archive);
  }

  void exchange_velocity(Archive& archive) {
    archive.number("clock/step", clock_.step);
    archive.number("clock/time", clock_.time);
    archive.number("clock/dt", clock_.dt);
    boundaries_->move_walls(clock_.time);
    archive.array("velocity/u", block_.part_of(velocity_.u));
    archive.array("velocity/v", block_.part_of(velocity_.v));
    archive.array("velocity/w", block_.part_of(velocity_.w));
  }

  void exchange_state(Archive& archive) {
    exchange_velocity(archive);
    boundaries_->exchange_state(archive);
    mean_.exchange_state(archive);
    faces_.exchange_state(archive);
    wall_.exchange_state(archive);
    subgrid_->exchange_state(archive);
    if (lagged() != nullptr) lagged()->exchange_state(archive);
  }

  const Settings settings_;
  const Block<Real> block_;
  Clock clock_;
  double stable_step_ = 0;
  Velocity<Real> velocity_;
  Velocity<Real> scratch_;  ///< carries a step between stages; then serves statistics and output
  Potential potential_;
  RunningMean<Real> mean_;
  FaceConditions<Real> faces_;
  WallStress<Real> wall_;
  MeanWallStress<Real> mean_wall_stress_;
  std::unique_ptr<SubgridClosure<Real>> subgrid_;
  SubgridStress<Real> stress_;
  MeanAdvection<Real> mean_advection_;
  Momentum<Real> momentum_;
  StepLimit<Real> step_limit_;
  Projection<Real> projection_;
  std::unique_ptr<Boundaries<Real>> boundaries_;
  std::unique_ptr<Forcing<Real>> forcing_;
  Recorder<Real> recorder_;
  std::unique_ptr<SplitStep<Real>> split_;  ///< null if every stage has all terms
  std::optional<BudgetTrial<Real>> budget_trial_;
  std::optional<EnergyBudget<Real>> budget_;
};

}  // namespace

std::unique_ptr<Simulation> make_simulation(const Settings& settings, const Communicator& world) {
  const SubgridEntry& subgrid = find_model(subgrid_closures(), settings.subgrid.model);
  if (settings.solver.precision == Precision::kSingle) {
    return std::make_unique<Solver<float>>(settings, subgrid, world);
  }
  return std::make_unique<Solver<double>>(settings, subgrid, world);
}

}  // namespace wmles
