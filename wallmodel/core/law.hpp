// What a wall law provides. Its arguments have been checked by WallModel.
#pragma once

#include <algorithm>
#include <cmath>
#include <memory>

#include "wallmodel/core/dynamics.hpp"
#include "wallmodel/core/faces.hpp"

namespace wmles::wall {

/// A solution with the means of U/U_m and (U/U_m)^2 between the wall and the matching height.
struct InnerLayer {
  WallSolution wall;
  double mean = 1. / 2;  // those of a linear profile
  double mean_square = 1. / 3;
};

/// The solution with another stress, which is negative if it opposes the velocity.
inline WallSolution with_stress(WallSolution wall, double stress) {
  wall.friction_velocity = std::sqrt(std::max(stress, 0.0));
  wall.reversed_stress = std::max(-stress, 0.0);
  return wall;
}

class Law {
 public:
  virtual ~Law() = default;

  virtual WallInputs inputs() const = 0;

  /// Null if the stress is the steady one, along the velocity.
  virtual const Dynamics* dynamics() const { return nullptr; }

  /// The steady law of a smooth, solid wall on which this one is built.
  virtual const Law& plain() const { return *this; }

  /// To about 1e-8.
  virtual WallSolution solve(double speed, const WallConditions& conditions) const = 0;

  /// The profile of a solution with a positive friction velocity.
  virtual double velocity_plus(double y_plus, const WallSolution& wall,
                               const WallConditions& conditions) const = 0;

  /// Quickly, to 1e-4.
  virtual InnerLayer inner_layer(double speed, const WallConditions& conditions) const = 0;

  /// To 1e-4. A face's result does not depend on the other faces.
  virtual void stress(const WallBatch<float>& faces, float* stress) const = 0;
  virtual void stress(const WallBatch<double>& faces, double* stress) const = 0;
};

using LawPointer = std::unique_ptr<const Law>;

}  // namespace wmles::wall
