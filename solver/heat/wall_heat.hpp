#pragma once

#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// The heat that passes through the walls. All ranks call each function that changes it together.
template <class Real>
class WallHeat {
 public:
  WallHeat(const Block<Real>& block, const Settings& settings, const WallStress<Real>& stress);

  void set_heights(const Layers& stations);
  /// From the velocity that the wall stress has last sampled.
  void find_conductance();
  /// Starts the means over a step of this length.
  void begin_step(double duration);
  /// For the next `dt` of diffusion.
  void update(const Field<Real>& temperature, double dt);
  /// Advection is about to take fluid through the walls for `dt`, at the temperature of their
  /// cells. What that lacks of the wall's own comes out of the gain, and so is no conducted flux.
  void note_advection(const Field<Real>& temperature, const Field<Real>& v, double dt);

  // The rest is for the ranks that touch the wall.

  /// The flux that the cell on the wall is to gain.
  const Real* gain(Side side, int k) const { return walls_[side].values.row(kGain, k); }
  /// The conducted flux into the fluid and the wall's temperature, as means over the last step.
  const Real* flux(Side side, int k) const { return walls_[side].values.row(kFlux, k); }
  const Real* temperature(Side side, int k) const {
    return walls_[side].values.row(kTemperature, k);
  }

 private:
  enum Value { kConductance, kGain, kFlux, kTemperature, kValues };

  struct Wall {
    Side side;
    Sampler<Real> sampler;
    std::vector<Real> given;  ///< its temperature, or its flux
    Field<Real> sample, values;
  };

  void solve_model(const FaceRow<Real>& faces, Real* conductance);
  void update_row(Wall& wall, const Field<Real>& temperature, int k, double dt);

  const Block<Real>& block_;
  const Settings& settings_;
  const WallStress<Real>& stress_;
  std::optional<ThermalWallModel> model_;
  std::vector<Wall> walls_;
  std::vector<Real> speed_, gradient_, zeros_;
  double step_ = 1;
};

}  // namespace wmles
