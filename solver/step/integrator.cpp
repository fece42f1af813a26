#include "solver/step/integrator.hpp"

#include "solver/step/forcing_step.hpp"
#include "solver/step/moving_frame.hpp"
#include "solver/step/runge_kutta.hpp"

namespace wmles {
namespace {

/// In δ/U. A coarse grid would be stable with more, but the stresses change in that time.
constexpr double kLongestStep = 1.0 / 3;

template <class Real>
std::unique_ptr<Stepper<Real>> make_stepper(Equations<Real>& equations) {
  if (equations.settings.numerics.scheme == TimeScheme::kMovingFrame)
    return std::make_unique<MovingFrame<Real>>(equations);
  return std::make_unique<RungeKutta<Real>>(equations);
}

}  // namespace

template <class Real>
Integrator<Real>::Integrator(Equations<Real>& equations, Velocity<Real>& velocity, Clock& clock)
    : flow_(equations),
      velocity_(velocity),
      clock_(clock),
      stepper_(make_stepper(equations)),
      watch_(equations.block, equations.settings) {}

template <class Real>
void Integrator<Real>::plan() {
  const Settings& settings = flow_.settings;
  rates_ = measure_rates(flow_, velocity_);
  watch_.check(rates_, velocity_);
  if (const double fixed = settings.numerics.step; fixed > 0) {
    stable_step_ = stepper_->stable_step(rates_, 100 * fixed);
    clock_.next_dt = fixed;
  } else {
    const double longest = kLongestStep * settings.scales.time();
    stable_step_ = stepper_->stable_step(rates_, settings.numerics.share_of_limit() * longest);
    const double resolving = step_for_forcing(settings, clock_.time, stable_step_);
    clock_.next_dt =
        resolving < stable_step_ ? stepper_->stable_step(rates_, resolving) : stable_step_;
  }
  flow_.subgrid.hyperviscosity.limit_decay(stepper_->range().decay / clock_.next_dt,
                                           settings.flow.viscosity);
  flow_.subgrid.exchange_bending(velocity_);
}

template <class Real>
void Integrator<Real>::advance(double end, StepObserver<Real>& observer) {
  const double start = clock_.time;
  flow_.follow_mean(velocity_, start);
  clock_.tick(end, flow_.settings.numerics.step > 0);
  if (flow_.heat) flow_.heat->begin_step(clock_.dt, observer.will_sample());
  stepper_->advance(velocity_, rates_, {start, clock_.time, clock_.dt}, observer);
  plan();
}

template class Integrator<float>;
template class Integrator<double>;

}  // namespace wmles
