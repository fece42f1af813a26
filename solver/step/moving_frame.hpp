#pragma once

#include "solver/step/frame_travel.hpp"
#include "solver/step/stepper.hpp"

namespace wmles {

/// The long step. The stresses act once. Then the flow is advected on a grid that travels with it,
/// so that only the speed past that grid limits the step. It travels a whole number of cells, so
/// nothing is interpolated, and between steps the fields are those of the case's own frame.
template <class Real>
class MovingFrame final : public Stepper<Real> {
 public:
  explicit MovingFrame(Equations<Real>& equations)
      : flow_(equations), travel_(equations.settings), halo_(equations.block.ranks) {}

  void advance(Velocity<Real>& velocity, const Rates& rates, TimeStep step,
               StepObserver<Real>& observer) override {
    const double dt = step.dt;
    const Shift shift = travel_.best_shift(rates, dt);
    const Planar frame = travel_.speed(shift, dt);

    observer.see_stresses(velocity, dt / 2);
    if (flow_.heat) flow_.heat->diffuse(velocity, flow_.subgrid.eddy_viscosity, dt);
    const BodyForce force = flow_.forcing->force(velocity, kEulerStep, step.start + dt / 2, dt);
    flow_.move_walls(step.end, dt, force);
    if (shift.x == 0) flow_.boundaries->advance(velocity, dt);
    flow_.momentum.apply_stresses(velocity, force, dt);
    flow_.subgrid.damping.apply(velocity, dt);

    flow_.boundaries->carry_transpiration(step.start + dt / 2, shift);
    for (const double share : std::span(kFrameShares).first(kFrameShares.size() - 1)) {
      flow_.boundaries->hold(velocity);
      const bool first = share == kFrameShares.front();
      flow_.momentum.advect(velocity, {.frame = frame, .filter_time = first ? dt : 0}, share * dt,
                            first);
    }
    flow_.project(velocity);  // the midpoint
    observer.see_advection(velocity);
    if (flow_.heat) flow_.heat->advect(velocity, frame, dt);
    flow_.boundaries->stick_to_walls(velocity);
    advect_and_shift(velocity, frame, dt, shift);
    if (flow_.heat) flow_.heat->shift(velocity, shift);

    flow_.boundaries->carry_transpiration(step.end, {});
    flow_.project(velocity, true);
    flow_.update_stresses(velocity, dt);
  }

  StableRange range() const override { return kFrameRange; }

  double stable_step(const Rates& rates, double longest) const override {
    const double share = flow_.settings.numerics.share_of_limit();
    return travel_.longest_step(rates, share * range().wave,
                                1 / std::max(rates.decay / (share * range().decay), 1 / longest));
  }

 private:
  /// The last stage. It shifts a whole periodic row while that is in the cache, as far as the row's
  /// ghosts reach.
  void advect_and_shift(Velocity<Real>& velocity, Planar frame, double dt, Shift shift) {
    const Block<Real>& block = flow_.block;
    const int reach = block.ranks.wraps_x() ? block.ghosts.x : 0;
    const int swept = std::clamp(shift.x, -reach, reach);
    flow_.momentum.advect(velocity, {.frame = frame, .shift = swept}, dt, false);
    const Shift left{(shift.x - swept) % block.grid.x.cells(), shift.z};
    if (left.is_zero()) return;

    const During during(Phase::kMomentum);
    flow_.boundaries->set_fluxes(velocity);  // an inlet supplies the new column
    for (Field<Real>* field : velocity.components()) translate(halo_, *field, left);
    flow_.boundaries->adopt(velocity);
  }

  Equations<Real>& flow_;
  FrameTravel travel_;
  Halo<Real> halo_;
};

}  // namespace wmles
