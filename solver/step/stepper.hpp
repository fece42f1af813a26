#pragma once

#include "solver/step/rates.hpp"
#include "solver/step/schemes.hpp"

namespace wmles {

struct TimeStep {
  double start, end;
  double dt;  ///< their difference, but for rounding
};

/// Is shown, once in each step, the fields whose fluxes stand for that step.
template <class Real>
class StepObserver {
 public:
  virtual ~StepObserver() = default;

  /// Whether the step that is under way ends with a sample of the profiles.
  virtual bool will_sample() const = 0;
  /// The present stresses are those of `velocity`. They work on what they make of it in the time
  /// `lead`. The scratch fields of the equations are free.
  virtual void see_stresses(Velocity<Real>& velocity, double lead) = 0;
  /// The velocity, free of divergence, that carries the momentum.
  virtual void see_advection(const Velocity<Real>& velocity) = 0;
};

/// A time scheme. All ranks call each function together.
template <class Real>
class Stepper {
 public:
  virtual ~Stepper() = default;

  virtual StableRange range() const = 0;
  /// The longest step, up to `longest`, that is stable at these rates.
  virtual double stable_step(const Rates& rates, double longest) const = 0;
  /// Takes a velocity that has these rates, and any temperature. It leaves the velocity free of
  /// divergence and with its ghosts, and the stresses renewed.
  virtual void advance(Velocity<Real>& velocity, const Rates& rates, TimeStep step,
                       StepObserver<Real>& observer) = 0;
};

}  // namespace wmles
