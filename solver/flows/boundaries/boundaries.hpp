#pragma once

#include <memory>

#include "solver/flows/boundaries/layer_guess.hpp"
#include "solver/flows/boundaries/transpiration.hpp"
#include "solver/flows/boundaries/wall_ghosts.hpp"
#include "solver/layer/running_mean.hpp"
#include "solver/mesh/halo.hpp"
#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

/// The velocity on and beyond the sides of the box. All ranks call each function together.
template <class Real>
class Boundaries {
 public:
  Boundaries(const Block<Real>& block, const Settings& settings)
      : block_(block), settings_(settings), halo_(block.ranks) {
    if (settings.wall.permeable()) transpiration_.emplace(block, settings);
  }
  virtual ~Boundaries() = default;

  void move_walls(double time) {
    wall_velocities_ = settings_.wall_velocities(time_ = time);
    carry_transpiration(time, {});
  }
  /// To where a grid meets it that is half way through `travel`.
  void carry_transpiration(double time, Shift travel) {
    if (!transpiration_) return;
    transpiration_->set_time(time, travel);
    pass_on(transpiration_->mean());
  }
  /// See Transpiration::prescribe.
  void prescribe_transpiration(const double* values) {
    transpiration_.value().prescribe(values);
    move_walls(time_);
  }
  double time() const { return time_; }
  const PerWall& wall_velocities() const { return wall_velocities_; }

  /// Starts those that have a state of their own from a first velocity.
  virtual void adopt(const Velocity<Real>& /*velocity*/) {}
  /// Moves that state on by the time `elapsed`, from the velocity before a stage.
  virtual void advance(const Velocity<Real>& /*velocity*/, double /*elapsed*/) {}
  /// Sets the velocity through the boundaries, with no net flux, and the ghosts beyond both ends.
  virtual void set_fluxes(Velocity<Real>& velocity) = 0;

  void fill_ghosts(Velocity<Real>& velocity) {
    open_walls(velocity.v);
    fill_ends(velocity);
    halo_.fill_planes({&velocity.u, &velocity.v, &velocity.w}, {0, block_.ny});
    fill_ghosts_along_y(velocity);
  }
  /// After a sweep of Momentum with no projection: puts the boundaries back as they were, and fills
  /// the ghosts that advection needs.
  void hold(Velocity<Real>& velocity) {
    restore_fluxes(velocity);
    halo_.fill_all({&velocity.u, &velocity.v, &velocity.w}, true);
    if (block_.ranks.at_top()) fill_top(velocity);
    stick_to_walls(velocity);
  }
  /// For a sweep of advection alone: fluid that passes through a wall has no velocity along it.
  void stick_to_walls(Velocity<Real>& velocity) const {
    if (transpiration_) fill_wall_ghosts(block_, BehindWall::kOpposed, wall_velocities_, velocity);
  }
  /// Gives a rate of change of the velocity its values on the boundaries.
  virtual void close_tendency(Velocity<Real>& rate) {
    close_top(rate.v);
    if (transpiration_) transpiration_->apply_rate(rate.v, kFluxScale);
  }
  /// Those that a projection leaves.
  void fill_ghosts_along_y(Velocity<Real>& velocity) {
    halo_.fill_y({&velocity.u, &velocity.v, &velocity.w});
    fill_wall_ghosts(block_, behind(settings_.wall), wall_velocities_, velocity);
    if (block_.ranks.at_top()) fill_top(velocity);
  }

  /// Lets slow controllers respond to the running mean.
  virtual void follow(const Velocity<Real>& /*velocity*/, const RunningMean<Real>& /*mean*/,
                      double /*elapsed*/) {}
  /// The layer that open boundaries will make, roughly.
  virtual const LayerGuess* guess() const { return nullptr; }
  virtual void exchange_state(Archive& archive) {
    if (transpiration_) transpiration_->exchange_state(archive);
    move_walls(time_);
  }

 protected:
  void close_top(Field<Real>& v) const {
    if (block_.ranks.at_top()) std::fill_n(v.plane(block_.ny - 1), v.plane_stride(), Real{0});
  }
  void open_walls(Field<Real>& v) const {
    if (transpiration_) transpiration_->apply(v);
  }
  /// Finds a way out for the mean flow through the wall of each cell.
  virtual void pass_on(const std::vector<double>& /*transpiration*/) {}
  virtual void restore_fluxes(Velocity<Real>& velocity) { set_fluxes(velocity); }
  /// The ghosts beyond the boundaries that are open.
  virtual void fill_ends(Velocity<Real>& /*velocity*/) {}
  virtual void fill_top(Velocity<Real>& /*velocity*/) const {}

  const Block<Real>& block_;

 private:
  const Settings& settings_;
  Halo<Real> halo_;
  std::optional<Transpiration<Real>> transpiration_;
  double time_ = 0;
  PerWall wall_velocities_{};
};

template <class Real>
std::unique_ptr<Boundaries<Real>> make_boundaries(const Block<Real>& block,
                                                  const Settings& settings);

}  // namespace wmles
