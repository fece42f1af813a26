#include "solver/step/equations.hpp"

#include "solver/flows/boundaries/sponge.hpp"
#include "solver/subgrid/catalogue.hpp"

namespace wmles {

template <class Real>
Equations<Real>::Equations(const Block<Real>& own_block, const Settings& case_settings)
    : block(own_block),
      settings(case_settings),
      scratch(block.make_field()),
      mean(block, settings),
      faces(block, settings),
      wall(block, settings, faces),
      mean_wall_stress(block, wall, settings),
      closure(find_model(subgrid_closures(), settings.subgrid.model).make(block, settings)),
      subgrid(block, find_model(subgrid_closures(), settings.subgrid.model).has_tensor),
      mean_advection(block, settings),
      momentum(block, settings.flow.viscosity, {mean_advection, subgrid, wall},
               outlet_sponge(block, settings.scales), scratch),
      projection(block, make_poisson_solver(block, settings)),
      boundaries(make_boundaries(block, settings)),
      forcing(make_forcing(block, settings, mean_wall_stress)) {
  if (settings.has_heat()) heat.emplace(block, settings, wall);
}

template <class Real>
void Equations<Real>::start(Velocity<Real>& velocity, double time) {
  project(velocity);
  mean.start(velocity, time);
  closure->update_coefficient(velocity, INFINITY);  // there is no past to remember
}

template <class Real>
void Equations<Real>::follow_mean(Velocity<Real>& velocity, double time) {
  if (!mean.due(time)) return;
  if (settings.wall.curved) {
    const Field<Real>& field = pressure(velocity);
    mean.take_pressure(field, drive);
  }
  const double elapsed = mean.update(velocity, time);
  closure->update_coefficient(velocity, elapsed);
  faces.follow(velocity, mean.weight(elapsed));
  boundaries->follow(velocity, mean, elapsed);
  share_mean();
}

template <class Real>
void Equations<Real>::share_mean() {
  faces.update(mean);
  wall.set_heights(mean);
  if (heat) heat->walls.set_heights(mean.stations());
  closure->set_layer(mean);
  mean_advection.set_mean_velocity(mean.u(), mean.w());
}

template <class Real>
void Equations<Real>::move_walls(double time, double duration, BodyForce force) {
  const PerWall before = boundaries->wall_velocities();
  boundaries->move_walls(time);
  const auto gradient = [&](Side side) {
    return 1 / duration * (boundaries->wall_velocities()[side] - before[side]) - force;
  };
  wall.pressure().begin_stage(duration, {gradient(kLower), gradient(kUpper)});
}

template <class Real>
void Equations<Real>::project(Velocity<Real>& velocity, bool ends_stage) {
  boundaries->set_fluxes(velocity);
  wall.pressure().add_impulse(forcing->hold(velocity.u));
  projection.remove_divergence(velocity,
                               ends_stage && wall.wants_pressure() ? &wall.pressure() : nullptr);
  boundaries->fill_ghosts_along_y(velocity);
}

template <class Real>
void Equations<Real>::update_stresses(const Velocity<Real>& velocity, double elapsed) {
  const During during(Phase::kSubgrid);
  closure->update_stress(velocity, subgrid);
  subgrid.start_exchange();
  wall.update(velocity, boundaries->wall_velocities(), boundaries->time(), elapsed);  // meanwhile
  subgrid.finish_exchange();
}

template <class Real>
Field<Real>& Equations<Real>::pressure(Velocity<Real>& velocity) {
  momentum.find_tendency(velocity);
  boundaries->close_tendency(scratch);
  projection.find_potential(scratch);
  drive = forcing->balancing_force(scratch.u, boundaries->time());
  projection.recover_potential(scratch.u, 1.0 / kFluxScale);
  if (block.geometry.is_curved()) make_drive_uniform(block, drive, scratch.u);
  return scratch.u;
}

template <class Real>
void Equations<Real>::exchange_state(Archive& archive) {
  boundaries->exchange_state(archive);
  mean.exchange_state(archive);
  faces.exchange_state(archive);
  wall.exchange_state(archive);
  closure->exchange_state(archive);
}

template struct Equations<float>;
template struct Equations<double>;

}  // namespace wmles
