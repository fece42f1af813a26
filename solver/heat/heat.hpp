#pragma once

#include "solver/heat/advection.hpp"
#include "solver/heat/diffusion.hpp"

namespace wmles {

/// A passive temperature, with the terms of its equation. Nothing here changes the flow. All ranks
/// call each function together.
template <class Real>
struct Heat {
  Heat(const Block<Real>& block, const Settings& settings, const WallStress<Real>& stress)
      : temperature(block, settings),
        walls(block, settings, stress),
        crossing(block),
        advection_(block, temperature, walls, crossing),
        diffusion_(block, settings, temperature, walls, crossing) {}

  /// Gives the walls the flux of this instant, which the next step replaces.
  void prepare(const Velocity<Real>& velocity) {
    constexpr double kInstant = 1e-20;
    walls.begin_step(kInstant);
    walls.find_conductance();
    walls.update(temperature.field, kInstant);
    walls.note_advection(temperature.field, velocity.v, kInstant);
  }
  void begin_step(double duration, bool is_sampled) {
    walls.begin_step(duration);
    crossing.is_wanted = is_sampled;
    if (is_sampled) crossing.heat.clear();
  }

  void advect(const Velocity<Real>& velocity, Planar frame, double duration,
              bool backward = false) {
    const During during(Phase::kHeat);
    advection_.advance(velocity, frame, duration, backward);
  }
  void diffuse(const Velocity<Real>& velocity, const Field<Real>& eddy_viscosity, double duration) {
    const During during(Phase::kHeat);
    diffusion_.advance(velocity.u, eddy_viscosity, duration);
  }
  void shift(const Velocity<Real>& velocity, Shift cells) {
    const During during(Phase::kHeat);
    temperature.shift(velocity.u, cells);
  }

  Temperature<Real> temperature;
  WallHeat<Real> walls;
  Crossing<Real> crossing;

 private:
  HeatAdvection<Real> advection_;
  HeatDiffusion<Real> diffusion_;
};

}  // namespace wmles
