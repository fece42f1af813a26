#pragma once

#include "solver/mesh/halo.hpp"
#include "solver/subgrid/stress.hpp"
#include "solver/transport/mean_advection.hpp"

namespace wmles {

/// The whole cells by which the grid travels in one step.
struct Shift {
  int x = 0, z = 0;

  bool is_zero() const { return x == 0 && z == 0; }
};

/// Lets the grid travel with the flow, so that only the speed past it limits the step. It travels a
/// whole number of cells, and the values are then handed back to the cells that lie there. So
/// between steps the fields are those of the case's own frame, and nothing is interpolated.
template <class Real>
class MovingFrame {
 public:
  MovingFrame(const Block<Real>& block, const Settings& settings,
              const MeanAdvection<Real>& mean_advection);

  /// One over the longest stable step, which is infinite for a field that has blown up. All ranks
  /// call it together.
  double measure_rate(const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid);

  /// The shift that gives a step the least Courant number, in the field last measured.
  Shift shift_for(double dt) const;
  Planar speed(Shift shift, double dt) const;

  /// Needs the ghosts beyond an inlet or of a whole periodic row, and leaves all ghosts stale. All
  /// ranks call it together.
  void hand_back(Velocity<Real>& velocity, Shift shift);

 private:
  /// Waves that run each way along x and z, and then the decay by the stresses.
  static constexpr int kWaves = 4, kRates = kWaves + 1;

  template <class Index>
  void measure_plane(const Velocity<Real>& velocity, const SubgridStress<Real>& subgrid, int j,
                     Index first);
  /// What a shift takes off the Courant number of one of the waves.
  double relief(Shift shift, int wave) const;
  /// 0 if no step up to `longest` is stable with this shift.
  double longest_step(Shift shift, double longest) const;

  const Block<Real>& block_;
  const MeanAdvection<Real>& mean_advection_;
  Halo<Real> halo_;
  Real viscosity_;
  double courant_limit_;
  double weight_x_, weight_z_;
  double longest_step_;
  std::vector<Shift> shifts_;  ///< that the boundaries and the ghosts allow
  std::array<double, kRates> rates_{};
  Field<Real> plane_;
};

}  // namespace wmles
