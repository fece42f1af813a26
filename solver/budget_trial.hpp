#pragma once

#include "solver/flows/boundaries/boundaries.hpp"
#include "solver/pressure/projection.hpp"
#include "solver/transport/momentum.hpp"

namespace wmles {

/// Finds the fields that the energy budget of a channel needs, by trial steps. They change no state
/// but the solver's last potential, so make them just before a step.
template <class Real>
class BudgetTrial {
 public:
  /// `second` is that of Momentum.
  BudgetTrial(const Block<Real>& block, Momentum<Real>& momentum, Velocity<Real>& second,
              Projection<Real>& projection, Boundaries<Real>& boundaries)
      : block_(block),
        momentum_(momentum),
        second_(second),
        projection_(projection),
        boundaries_(boundaries),
        strained_(second),
        advected_(second),
        trial_(second),
        pressure_(block.make_field()) {}

  /// In a moving frame, each term is taken half way through the part of the step in which it acts.
  void run(Velocity<Real>& velocity, double dt, std::optional<Planar> frame) {
    momentum_.preview_stresses(velocity, {}, dt / 2);
    close(second_);
    recover(pressure_, dt / 2);
    strained_ = frame ? second_ : velocity;
    advected_ = velocity;
    if (frame) advance_half_way(*frame, dt);

    second_ = trial_ = advected_;
    momentum_.advect(trial_, frame.value_or(Planar{}), dt);
    close(trial_);
    recover(trial_.u, dt);
    for (int j = 0; j < block_.ny; ++j) {
      std::transform(pressure_.plane(j), pressure_.plane(j + 1), trial_.u.plane(j),
                     pressure_.plane(j), std::plus<>());
    }
    Halo<Real>(block_.ranks).fill_y({&pressure_});
  }

  const Velocity<Real>& strained() const { return strained_; }
  const Velocity<Real>& advected() const { return advected_; }
  const Field<Real>& pressure() const { return pressure_; }

 private:
  void advance_half_way(Planar frame, double dt) {
    momentum_.apply_stresses(advected_, {}, dt);
    for (const double share : std::span(kFrameStages).first(kFrameStages.size() - 1)) {
      boundaries_.hold(advected_);
      momentum_.advect(advected_, frame, share * dt);
    }
    close(advected_);
  }

  void close(Velocity<Real>& velocity) {
    boundaries_.set_fluxes(velocity);
    projection_.remove_divergence(velocity);
    boundaries_.fill_ghosts_along_y(velocity);
  }

  void recover(Field<Real>& pressure, double duration) {
    pressure.scale(0);
    projection_.recover_potential(pressure, 1 / duration);
  }

  const Block<Real>& block_;
  Momentum<Real>& momentum_;
  Velocity<Real>& second_;
  Projection<Real>& projection_;
  Boundaries<Real>& boundaries_;
  Velocity<Real> strained_, advected_, trial_;
  Field<Real> pressure_;
};

}  // namespace wmles
