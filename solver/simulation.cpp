#include "solver/simulation.hpp"

#include "solver/flows/flow.hpp"
#include "solver/pressure/projection.hpp"
#include "solver/statistics/recorder.hpp"
#include "solver/subgrid/subgrid.hpp"
#include "solver/transport/momentum.hpp"
#include "solver/transport/step_limit.hpp"

namespace wmles {
namespace {

template <class Real>
class Solver final : public Simulation {
 public:
  Solver(Settings settings, const Communicator& world)
      : settings_(std::move(settings)),
        block_(settings_, world),
        velocity_(block_.nx, block_.ny, block_.nz),
        eddy_viscosity_(block_.make_field()),
        halo_(block_.ranks),
        flow_(settings_.is_channel() ? make_channel(block_, settings_)
                                     : make_boundary_layer(block_, settings_)),
        mean_(block_, settings_),
        wall_(block_, settings_),
        subgrid_(make_subgrid_model(block_, settings_.subgrid)),
        momentum_(block_, settings_),
        projection_(block_, settings_.uses_petsc()
                                ? make_petsc_solver(block_, settings_.solver.petsc_options)
                                : make_fftw_solver(block_)),
        step_limit_(block_, settings_),
        recorder_(block_, settings_, velocity_, eddy_viscosity_, wall_) {}

  void advance() override {
    if (mean_.due(clock_.time)) update_means();
    const double dt = tick();
    for (const Stage& stage : kRungeKutta3) {
      const double body_force = flow_->begin_stage(velocity_, wall_, stage, dt);
      momentum_.predict(velocity_, eddy_viscosity_, wall_, body_force, stage, dt);
      flow_->set_boundary_fluxes(velocity_);
      projection_.remove_divergence(velocity_, recorder_.potential_for(stage));
      flow_->fill_ghosts_along_y(velocity_);
      update_stresses(stage.share() * dt);
    }
    stable_step_ = step_limit_(velocity_, eddy_viscosity_);
    recorder_.record(clock_);
  }

  void initialise() override {
    flow_->initialise(velocity_);
    flow_->adopt(velocity_);
    start();
  }

  void start_from(Archive& archive) override {
    exchange_velocity(archive);
    flow_->adopt(velocity_);
    flow_->set_boundary_fluxes(velocity_);
    flow_->fill_ghosts(velocity_);
    mean_.start(velocity_, clock_.time);
    flow_->follow(velocity_, mean_, 0);  // so that the top lets through what the field needs
    start();
  }

  void restore(Archive& archive, bool with_statistics) override {
    exchange_state(archive);
    if (with_statistics) recorder_.exchange_state(archive);
    flow_->fill_ghosts(velocity_);
    prepare_first_step();
  }

  void save(Archive& archive) override {
    exchange_state(archive);
    recorder_.exchange_state(archive);
  }

  Views fields() override {
    return {{"u", block_.part_of(velocity_.u)},
            {"v", block_.part_of(velocity_.v)},
            {"w", block_.part_of(velocity_.w)},
            {"eddy_viscosity", block_.part_of(eddy_viscosity_)}};
  }

  Views fields_and_pressure() override {
    Views views = fields();
    if (!stepped_) return views;
    Field<Real>& pressure = momentum_.spare_field();
    projection_.recover_potential(pressure, 1 / (kRungeKutta3.back().share() * clock_.dt));
    views["p"] = block_.part_of(pressure);
    return views;
  }

  void show_walls(const Viewer& view) const override { wall_.show(view); }

  double stability() const override { return clock_.dt / stable_step_; }
  const Clock& clock() const override { return clock_; }

  Readings readings() override {
    const int middle = static_cast<int>(mean_.stations().size()) / 2;
    return {.cf = recorder_.present_skin_friction(middle),
            .shape_factor = mean_.stations()[middle].shape_factor(),
            .divergence = projection_.max_divergence(velocity_)};
  }

  FlowWarnings inspect() override {
    return inspect_flow(settings_, block_.grid, mean_.stations(), recorder_.present_moments());
  }

  Results results() override { return recorder_.results(clock_); }

 private:
  double tick() {
    clock_.tick(settings_.time, stable_step_);
    stepped_ = true;
    return clock_.dt;
  }

  void update_stresses(double elapsed) {
    const During during(Phase::kSubgrid);
    subgrid_->update_viscosity(velocity_, eddy_viscosity_);
    halo_.start_y({&eddy_viscosity_});
    wall_.update(velocity_, elapsed);  // while the planes travel
    halo_.finish_y();
  }

  void update_means() {
    const double elapsed = mean_.update(velocity_, clock_.time);
    subgrid_->update_coefficient(velocity_);
    wall_.follow(velocity_, mean_.weight(elapsed));
    flow_->follow(velocity_, mean_, elapsed);
    share_mean();
  }

  void share_mean() {
    wall_.set_conditions(mean_);
    subgrid_->set_layer(mean_.stations());
    if (settings_.solver.advection == Advection::kFourthOrder)
      momentum_.set_mean_velocity(mean_.u());
  }

  /// Derives all other state from a velocity that need not be divergence-free.
  void start() {
    flow_->set_boundary_fluxes(velocity_);
    projection_.remove_divergence(velocity_);
    flow_->fill_ghosts_along_y(velocity_);
    mean_.start(velocity_, clock_.time);
    subgrid_->update_coefficient(velocity_);
    prepare_first_step();
  }

  /// Rebuilds all that follows from the state in a checkpoint.
  void prepare_first_step() {
    share_mean();
    update_stresses(0);
    stable_step_ = step_limit_(velocity_, eddy_viscosity_);
  }

  void exchange_velocity(Archive& archive) {
    archive.number("clock/step", clock_.step);
    archive.number("clock/time", clock_.time);
    archive.number("clock/dt", clock_.dt);
    archive.array("velocity/u", block_.part_of(velocity_.u));
    archive.array("velocity/v", block_.part_of(velocity_.v));
    archive.array("velocity/w", block_.part_of(velocity_.w));
  }

  void exchange_state(Archive& archive) {
    exchange_velocity(archive);
    flow_->exchange_state(archive);
    mean_.exchange_state(archive);
    wall_.exchange_state(archive);
    subgrid_->exchange_state(archive);
  }

  const Settings settings_;
  const Block<Real> block_;
  Clock clock_;
  bool stepped_ = false;  ///< since the start or the restart
  double stable_step_ = 0;
  Velocity<Real> velocity_;
  Field<Real> eddy_viscosity_;
  Halo<Real> halo_;
  std::unique_ptr<Flow<Real>> flow_;
  RunningMean<Real> mean_;
  WallStress<Real> wall_;
  SubgridPointer<Real> subgrid_;
  Momentum<Real> momentum_;
  Projection<Real> projection_;
  StepLimit<Real> step_limit_;
  Recorder<Real> recorder_;
};

}  // namespace

std::unique_ptr<Simulation> make_simulation(const Settings& settings, const Communicator& world) {
  if (settings.solver.precision == Precision::kSingle) {
    return std::make_unique<Solver<float>>(settings, world);
  }
  return std::make_unique<Solver<double>>(settings, world);
}

// Seven fields with ghosts, two fields' worth in the pressure solver, and some fifty single planes.
double estimate_memory(const Settings& settings) {
  const auto [nx, ny, nz] = settings.grid.cells;
  const double plane = (nx + 8.0) * (nz + 2.0);
  return settings.value_bytes() * plane * (9 * (ny + 2.0) + 50) +
         (settings.uses_petsc() ? 90 * settings.cell_count() : 0);
}

}  // namespace wmles
