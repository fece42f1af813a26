#pragma once

#include "solver/flows/boundaries/boundaries.hpp"
#include "solver/pressure/projection.hpp"
#include "solver/transport/momentum.hpp"
#include "solver/transport/moving_frame.hpp"

namespace wmles {

/// A step in which the stresses act once, and then advection. Either the grid travels with the flow
/// and the midpoint is projected, or it rests and the last step's pressure stands in for that.
template <class Real>
class SplitStep {
 public:
  SplitStep(const Block<Real>& block, const Settings& settings,
            const MeanAdvection<Real>& mean_advection, Momentum<Real>& momentum,
            Projection<Real>& projection, Boundaries<Real>& boundaries)
      : momentum_(momentum),
        projection_(projection),
        boundaries_(boundaries),
        shares_(advection_shares(settings)),
        whole_rows_(block.ranks.wraps_x()),
        eddies_past_grid_(settings.frame_travels() ? 0
                                                   : kSpeedOfEddies * settings.scales.velocity) {
    if (settings.has_moving_frame()) {
      frame_.emplace(block, settings, mean_advection);
    } else {
      lagged_.emplace(block);
    }
  }

  /// All of a step but its last projection. It calls `at_midpoint()` before the last stage.
  void predict(Velocity<Real>& velocity, BodyForce force, double dt, auto at_midpoint) {
    const Shift shift = frame_ ? frame_->shift_for(dt) : Shift{};
    if (shift.is_zero()) boundaries_.advance(velocity, dt);
    momentum_.apply_stresses(velocity, force, dt, known_pressure());
    // The last sweep shifts a whole periodic row while it is in the cache.
    const int swept = whole_rows_ ? shift.x : 0;
    for (const double share : shares_) {
      share == 1 && frame_ ? project_midpoint(velocity) : boundaries_.hold(velocity);
      if (share == 1) at_midpoint();
      momentum_.advect(velocity, drift(dt), share * dt, share == shares_.front(),
                       share == 1 ? swept : 0);
    }
    const Shift left{shift.x - swept, shift.z};
    if (frame_ && !left.is_zero()) hand_back(velocity, *frame_, left);
    if (lagged_) lagged_->begin(dt, true);
  }

  Drift drift(double dt) const {
    const Planar frame = frame_ ? frame_->speed(frame_->shift_for(dt), dt) : Planar{};
    return {.frame = frame, .eddies = eddies_past_grid_};
  }

  /// It has one of these two, and the other is null.
  MovingFrame<Real>* frame() { return frame_ ? &*frame_ : nullptr; }
  LaggedPressure<Real>* lagged_pressure() { return lagged_ ? &*lagged_ : nullptr; }

 private:
  /// The share of a wall flow's speed at which its pressure travels, near the wall.
  static constexpr double kSpeedOfEddies = 0.8;

  KnownPressure<Real> known_pressure() const {
    if (!lagged_) return {};
    return {&lagged_->potential(), lagged_->scale()};
  }

  void project_midpoint(Velocity<Real>& velocity) {
    boundaries_.set_fluxes(velocity);
    projection_.remove_divergence(velocity);
    boundaries_.fill_ghosts_along_y(velocity);
  }

  void hand_back(Velocity<Real>& velocity, MovingFrame<Real>& frame, Shift shift) {
    boundaries_.set_fluxes(velocity);
    frame.hand_back(velocity, shift);
    boundaries_.adopt(velocity);
    boundaries_.advance(velocity, 0);  // which keeps backflow out of an outlet
  }

  Momentum<Real>& momentum_;
  Projection<Real>& projection_;
  Boundaries<Real>& boundaries_;
  std::span<const double> shares_;
  bool whole_rows_;
  double eddies_past_grid_;
  std::optional<MovingFrame<Real>> frame_;
  std::optional<LaggedPressure<Real>> lagged_;
};

}  // namespace wmles
