#include "solver/simulation.hpp"

#include "solver/flows/initial/first_field.hpp"
#include "solver/monitor/flow_watch.hpp"
#include "solver/needs.hpp"
#include "solver/statistics/recorder.hpp"
#include "solver/statistics/wall_maps.hpp"
#include "solver/step/integrator.hpp"

namespace wmles {
namespace {

template <class Real>
class Solver final : public Simulation {
 public:
  Solver(Settings settings, const Communicator& world)
      : settings_(std::move(settings)),
        block_(settings_, ghosts_for(settings_), world),
        velocity_(block_.make_field()),
        flow_(block_, settings_),
        integrator_(flow_, velocity_, clock_),
        recorder_(flow_, velocity_, clock_) {}

  void advance_at_most_to(double time) override {
    integrator_.advance(std::min(time, settings_.time.end), recorder_);
    recorder_.record(clock_.dt);
  }

  void initialise() override {
    flow_.boundaries->move_walls(0);
    set_first_field(block_, settings_, flow_.boundaries->guess(), velocity_);
    flow_.boundaries->adopt(velocity_);
    flow_.start(velocity_, clock_.time);
    start_temperature();
    prepare_first_step();
  }

  void start_from(Archive& archive, double gain) override {
    exchange_fields(archive);
    for (Field<Real>* component : velocity_.components()) component->scale(gain);
    start_temperature();
    exchange_temperature(archive);
    if (gain == 1) flow_.wall.exchange_closure_state(archive);  // its units are its own
    set_boundaries();
    start_models();
    renew_wall_stress();
  }

  void adopt_velocity() override {
    set_boundaries();
    if (clock_.step == 0) {
      flow_.wall.forget(true);
      start_models();
    } else {
      flow_.project(velocity_);
    }
    renew_wall_stress();
  }

  void prescribe_transpiration(const double* values) override {
    if (!settings_.wall.permeable()) {
      throw RefusedCall(
          "the walls of this case are solid. Give it the key wall.transpiration, which may be 0.");
    }
    flow_.boundaries->prescribe_transpiration(values);
    flow_.project(velocity_);
    prepare_first_step();
  }

  void renew_wall_stress() override {
    if (settings_.wall.has_function()) flow_.wall.forget(false);
    prepare_first_step();
  }

  std::string wall_failure() override {
    if (!settings_.wall.has_function()) return "";
    std::string failure = block_.ranks.world.any_text(flow_.wall.failure());
    if (!failure.empty()) flow_.wall.forget(false);  // a restart must ask again
    return failure;
  }

  void restore(Archive& archive, bool with_statistics) override {
    exchange_fields(archive);
    flow_.exchange_state(archive);
    start_temperature();
    exchange_temperature(archive);
    if (with_statistics) recorder_.exchange_state(archive);
    flow_.boundaries->fill_ghosts(velocity_);
    prepare_first_step();
  }

  void save(Archive& archive) override {
    exchange_fields(archive);
    flow_.exchange_state(archive);
    exchange_temperature(archive);
    recorder_.exchange_state(archive);
  }

  Views fields() override {
    Views views = block_.parts_of(velocity_);
    views["eddy_viscosity"] = block_.part_of(flow_.subgrid.eddy_viscosity);
    if (flow_.heat) views["T"] = block_.part_of(flow_.heat->temperature.field);
    return views;
  }

  Views fields_and_pressure() override {
    Views views = fields();
    views["p"] = block_.part_of(flow_.pressure(velocity_));
    return views;
  }

  void show_walls(bool with_model, const Viewer& view) const override {
    show_wall_maps(block_, flow_.wall, flow_.faces, flow_.heat ? &flow_.heat->walls : nullptr,
                   with_model, view);
  }

  double stable_step() const override { return integrator_.stable_step(); }
  const Clock& clock() const override { return clock_; }

  Results results() override {
    Results results = recorder_.results();
    if (!settings_.wall.has_function()) return results;
    Results::Wall& wall = results.wall;  // these describe a law that has not given the stress
    for (auto* values : {&wall.damping_length, &wall.damping_length_error, &wall.outside_range})
      std::ranges::fill(*values, 0);
    return results;
  }

  Readings readings() override {
    const int middle = block_.stations.total() / 2;
    const WallMeans& walls = flow_.mean_wall_stress.present();
    std::array<double, 6> at_middle{};
    if (block_.stations.own().holds(middle)) {
      const LocalLayer& layer = flow_.mean.stations()[middle];
      const Planar stress = walls.friction(middle, settings_);
      const Planar upper = walls.stress(middle, block_.ranks.walls - 1);
      at_middle = {stress.x, stress.z, layer.shape_factor(), layer.conditions.thickness,
                   upper.x,  upper.z};
    }
    block_.stations.sum(at_middle);
    const auto [along_x, along_z, shape_factor, thickness, upper_x, upper_z] = at_middle;
    const Planar friction{along_x, along_z};
    const double bulk = recorder_.present_bulk_velocity(), nu = settings_.flow.viscosity;
    const double u_tau = friction_velocity(settings_, friction);
    return {.cf = skin_friction(friction.x, reference_velocity(settings_, bulk)),
            .shape_factor = shape_factor,
            .divergence = flow_.projection.max_divergence(velocity_),
            .bulk_velocity = bulk,
            .re_tau = nu > 0 ? u_tau * thickness / nu : 0,
            .wall_stress = {settings_.homogeneous_x() ? walls.stress(0, kLower) : friction,
                            {upper_x, upper_z}}};
  }

  Warnings inspect() override {
    return inspect_flow(settings_, block_.grid, clock_.time, block_.stations, flow_.mean.stations(),
                        recorder_.present_moments());
  }

 private:
  void set_boundaries() {
    flow_.boundaries->adopt(velocity_);
    flow_.boundaries->set_fluxes(velocity_);
    flow_.boundaries->fill_ghosts(velocity_);
  }

  void start_models() {
    flow_.mean.start(velocity_, clock_.time);
    flow_.boundaries->follow(velocity_, flow_.mean, 0);  // the top lets through what it must
    flow_.start(velocity_, clock_.time);
  }

  /// Rebuilds all that follows from the state in a checkpoint.
  void prepare_first_step() {
    flow_.share_mean();
    flow_.update_stresses(velocity_, 0);
    integrator_.plan();
    if (flow_.heat) flow_.heat->prepare(velocity_);
    recorder_.record(0);
  }

  /// It stays where a checkpoint has none.
  void start_temperature() {
    if (flow_.heat) flow_.heat->temperature.start(velocity_.u);
  }

  void exchange_temperature(Archive& archive) {
    if (flow_.heat) archive.array("temperature", block_.part_of(flow_.heat->temperature.field));
  }

  void exchange_fields(Archive& archive) {
    archive.number("clock/step", clock_.step);
    archive.number("clock/time", clock_.time);
    archive.number("clock/dt", clock_.dt);
    flow_.boundaries->move_walls(clock_.time);
    for (const auto& [name, part] : block_.parts_of(velocity_))
      archive.array("velocity/" + name, part);
  }

  const Settings settings_;
  const Block<Real> block_;
  Clock clock_;
  Velocity<Real> velocity_;
  Equations<Real> flow_;
  Integrator<Real> integrator_;
  Recorder<Real> recorder_;
};

}  // namespace

std::unique_ptr<Simulation> make_simulation(const Settings& settings, const Communicator& world) {
  if (settings.solver.precision == Precision::kSingle)
    return std::make_unique<Solver<float>>(settings, world);
  return std::make_unique<Solver<double>>(settings, world);
}

}  // namespace wmles
