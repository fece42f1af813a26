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

  /// `shares` are the stages of a split step, if it is one. Each term is then taken half way
  /// through the part of the step in which it acts.
  void run(Velocity<Real>& velocity, double dt, std::span<const double> shares, Drift drift) {
    momentum_.preview_stresses(velocity, {}, dt / 2);
    close(second_);
    recover(pressure_, dt / 2);
    strained_ = shares.empty() ? velocity : second_;
    advected_ = velocity;
    if (!shares.empty()) advance_half_way(shares, drift, dt);

    trial_ = advected_;
    momentum_.advect(trial_, drift, dt, true);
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
  void advance_half_way(std::span<const double> shares, Drift drift, double dt) {
    momentum_.apply_stresses(advected_, {}, dt);
    for (std::size_t n = 0; n + 1 < shares.size(); ++n) {
      boundaries_.hold(advected_);
      momentum_.advect(advected_, drift, shares[n] * dt, n == 0);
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
