#pragma once

#include <cmath>

#include "solver/step/stepper.hpp"

namespace wmles {

/// A low-storage Runge-Kutta scheme on a grid at rest. Every stage has all terms, and a projection.
template <class Real>
class RungeKutta final : public Stepper<Real> {
 public:
  explicit RungeKutta(Equations<Real>& equations)
      : flow_(equations), table_(runge_kutta_table(equations.settings.numerics.scheme)) {}

  void advance(Velocity<Real>& velocity, const Rates& /*rates*/, TimeStep step,
               StepObserver<Real>& observer) override {
    if (flow_.heat) {  // between two halves of its advection
      flow_.heat->advect(velocity, {}, step.dt / 2);
      flow_.heat->diffuse(velocity, flow_.subgrid.eddy_viscosity, step.dt);
    }
    double time = step.start;
    for (const Stage& stage : table_.stages) {
      const double duration = stage.share() * step.dt;
      const BodyForce force = flow_.forcing->force(velocity, stage, time, step.dt);
      time = stage.last ? step.end : time + duration;
      flow_.move_walls(time, duration, force);
      flow_.boundaries->advance(velocity, duration);
      flow_.momentum.predict(velocity, force, stage, step.dt);
      if (stage.last) flow_.subgrid.damping.apply(velocity, step.dt);
      flow_.project(velocity, true);
      flow_.update_stresses(velocity, duration);
      flow_.subgrid.exchange_bending(velocity);
    }
    if (flow_.heat) flow_.heat->advect(velocity, {}, step.dt / 2, true);
    observer.see_stresses(velocity, 0);
    observer.see_advection(velocity);
  }

  StableRange range() const override { return table_.range; }

  double stable_step(const Rates& rates, double longest) const override {
    const double rate =
        std::hypot(rates.fastest_wave() / range().wave, rates.decay / range().decay);
    return 1 / std::max(rate / flow_.settings.numerics.share_of_limit(), 1 / longest);
  }

 private:
  Equations<Real>& flow_;
  RungeKuttaTable table_;
};

}  // namespace wmles
