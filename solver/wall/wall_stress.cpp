#include "solver/wall/wall_stress.hpp"

#include "solver/wall/catalogue.hpp"
#include "solver/wall/function_wall.hpp"

namespace wmles {

template <class Real>
WallStress<Real>::WallStress(const Block<Real>& block, const Settings& settings,
                             const FaceConditions<Real>& layer)
    : block_(block),
      settings_(settings.wall),
      flow_speed_(settings.scales.velocity),
      layer_(layer),
      closure_(settings_.has_function()
                   ? std::make_unique<FunctionWall<Real>>(block, settings)
                   : find_model(wall_closures(), settings_.model).make(block, settings)),
      pressure_(block, wants_pressure()) {
  for (int n = 0; n < block.ranks.walls; ++n) {
    const auto side = static_cast<Side>(n);
    walls_.push_back({.side = side,
                      .sample = {block, side, settings_.filter_time},
                      .state = {block, side, closure_->memory()},
                      .velocity = block.make_sheets(settings_.permeable() ? 3 : 2, side),
                      .parts = block.make_sheets(kParts, side),
                      .stress = block.make_sheets(2, side)});
  }
}

template <class Real>
void WallStress<Real>::set_heights(const RunningMean<Real>& mean) {
  for (Wall& wall : walls_) wall.sample.set_heights(mean.stations(wall.side));
}

template <class Real>
void WallStress<Real>::update(const Velocity<Real>& velocity, const PerWall& wall_velocities,
                              double time, double elapsed) {
  const During during(Phase::kWallModel);
  for (Wall& wall : walls_)
    wall.sample.update(velocity, wall_velocities[wall.side],
                       filter_started_ ? std::optional(elapsed) : std::nullopt);
  for (Wall& wall : walls_) {
    if (!block_.ranks.touches(wall.side)) continue;
    vectorised([&] { centre_velocity(wall); });
    if (settings_.permeable()) take_transpiration(wall, velocity.v);
    if (!wall.state.empty()) advance_state(wall, wall_velocities[wall.side], elapsed);
  }
  closure_->complete(time, failure_);
  for (Wall& wall : walls_) {
    if (!block_.ranks.touches(wall.side)) continue;
    if (!wall.state.empty()) wall.state.fill_ghosts();
    solve(wall);
    vectorised([&] { distribute(wall); });
  }
  filter_started_ = state_started_ = true;
  ++updates_;
}

template <class Real>
void WallStress<Real>::forget(bool with_filter) {
  state_started_ = false;
  if (with_filter) filter_started_ = false;
  failure_.clear();
}

template <class Real>
FaceRow<Real> WallStress<Real>::faces(const Wall& wall, int k, int count) const {
  return {.count = count,
          .u = wall.velocity.row(0, k),
          .w = wall.velocity.row(1, k),
          .layer = layer_.row(wall.side, k),
          .state = wall.state.row(k),
          .uniform_gradient = pressure_.uniform(wall.side),
          .local_gradient_x = pressure_.local(wall.side, 0, k),
          .local_gradient_z = pressure_.local(wall.side, 1, k),
          .transpiration = settings_.permeable() ? wall.velocity.row(2, k) : nullptr};
}

template <class Real>
void WallStress<Real>::centre_velocity(Wall& wall) const {
  const int count = solved_faces();
  for (int k = 0; k < block_.nz; ++k) {
    const auto u = wall.sample.u(k), w = wall.sample.w(k);
    Real *u_m = wall.velocity.row(0, k), *w_m = wall.velocity.row(1, k);
#pragma omp simd
    for (int i = 0; i < count; ++i) {
      u_m[i] = (u(i - 1) + u(i)) / 2;
      w_m[i] = (w(i, 0, -1) + w(i)) / 2;
    }
  }
}

template <class Real>
void WallStress<Real>::take_transpiration(Wall& wall, const Field<Real>& v) const {
  for (int k = 0; k < block_.nz; ++k) {
    const auto through = block_.through_wall(v, wall.side, k);
    for (int i = 0; i < solved_faces(); ++i) wall.velocity.row(2, k)[i] = through(i);
  }
}

template <class Real>
void WallStress<Real>::advance_state(Wall& wall, Planar wall_velocity, double elapsed) {
  if (state_started_ && elapsed > 0) wall.state.carry(wall_velocity, flow_speed_, elapsed);
  // The inlet's faces have none upstream. Left to themselves they can lose their stress, which the
  // state then carries for tens of thicknesses.
  const bool takes_inflow = closure_->memory().carried && block_.ranks.at_inlet();
  for (int k = 0; k < block_.nz; ++k) {
    if (!state_started_) {
      closure_->start(faces(wall, k, block_.nx), wall.state.next(k));
    } else if (elapsed > 0) {
      closure_->advance(faces(wall, k, block_.nx), elapsed, wall.state.next(k));
      if (takes_inflow) closure_->start(faces(wall, k, 1), wall.state.next(k));
    }
  }
}

template <class Real>
void WallStress<Real>::solve(Wall& wall) {
  const int nx = block_.nx;
  for (int k = 0; k < block_.nz; ++k) {
    const StressRow<Real> row{wall.parts.row(kDrag, k), wall.parts.row(kAlongX, k),
                              wall.parts.row(kAlongZ, k)};
    closure_->stress(faces(wall, k, solved_faces()), row);
    if (block_.ranks.wraps_x()) row.drag[nx] = row.drag[0], row.x[nx] = row.x[0];
  }
  Halo<Real>::fill_z(wall.parts, {0, kParts});
}

template <class Real>
void WallStress<Real>::distribute(Wall& wall) const {
  const int nx = block_.nx;
  for (int k = 0; k < block_.nz; ++k) {
    const auto u = wall.sample.u(k), w = wall.sample.w(k);
    const auto drag = wall.parts.around(kDrag, k);
    const auto x = wall.parts.around(kAlongX, k), z = wall.parts.around(kAlongZ, k);
    Real *stress_x = wall.stress.row(0, k), *stress_z = wall.stress.row(1, k);
#pragma omp simd
    for (int i = 0; i < nx; ++i) {
      stress_x[i] = ((drag(i) + drag(i + 1)) * u(i) + (x(i) + x(i + 1))) / 2;
      stress_z[i] = ((drag(i) + drag(i, 0, 1)) * w(i) + (z(i) + z(i, 0, 1))) / 2;
    }
  }
}

template <class Real>
void WallStress<Real>::exchange_state(Archive& archive) {
  exchange_closure_state(archive);
  if (settings_.filter_time == 0) return;
  archive.number("wall/filter_started", filter_started_);
  for (Wall& wall : walls_) wall.sample.exchange_state(archive);
}

template <class Real>
void WallStress<Real>::exchange_closure_state(Archive& archive) {
  if (walls_.front().state.empty()) return;
  const std::string group = "wall/" + (settings_.has_function() ? "function" : settings_.model);
  // The faces start anew from a state that has none or another edition.
  const int edition = closure_->memory().edition;
  int stored = state_started_ ? edition : 0;
  archive.number(group + "/started", stored);
  state_started_ = stored == edition;
  for (Wall& wall : walls_) wall.state.exchange_state(archive, group);
}

template class WallStress<float>;
template class WallStress<double>;

}  // namespace wmles
