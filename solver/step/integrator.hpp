#pragma once

#include "solver/core/clock.hpp"
#include "solver/step/divergence_watch.hpp"
#include "solver/step/stepper.hpp"

namespace wmles {

/// Chooses the length of each step, and takes it with the case's time scheme. All ranks call each
/// function together.
template <class Real>
class Integrator {
 public:
  Integrator(Equations<Real>& equations, Velocity<Real>& velocity, Clock& clock);

  /// Finds the clock's next step. Throws DivergenceError if the flow has blown up.
  void plan();
  /// Takes that step, but not beyond `end`, and plans the one after it.
  void advance(double end, StepObserver<Real>& observer);

  /// For the present state, whatever the forcing.
  double stable_step() const { return stable_step_; }

 private:
  Equations<Real>& flow_;
  Velocity<Real>& velocity_;
  Clock& clock_;
  std::unique_ptr<Stepper<Real>> stepper_;
  DivergenceWatch<Real> watch_;
  Rates rates_;
  double stable_step_ = 0;
};

}  // namespace wmles
