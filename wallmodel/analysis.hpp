// The parts of the wall models that a priori analysis takes apart. Offered to the rest of this
// project, and not installed. Options may leave their ranges, as the trials of a fit do.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// Negative where it opposes the velocity.
inline double signed_stress(const WallSolution& wall) {
  return wall.friction_velocity * wall.friction_velocity - wall.reversed_stress;
}

/// The options with which `custom` is Cabot's model.
WallModelOptions cabot_options();
/// Those with which it has the mixing length of Griffin and Fu, and this constant in A+.
WallModelOptions griffin_fu_options(double damping_length);

/// l+ and U+ of `custom`, where A+ is the constant `damping_length`.
double custom_mixing_length(const WallModelOptions& options, double y_plus);
double custom_velocity_plus(const WallModelOptions& options, double y_plus);

/// WallModel::solve for `custom`, without the table that a WallModel would build for each trial of
/// a fit.
WallSolution solve_custom(const WallModelOptions& options, double speed,
                          const WallConditions& conditions);

/// One of WallModel::predictors() or a formula of them, at a wall stress.
double predictor_value(const std::string& text, double speed, double stress,
                       const WallConditions& conditions);
/// What a fit on these predictors reads.
WallInputs predictor_inputs(const std::vector<std::string>& names);

class Law;

/// WallModel::join, pass by pass.
class ShapeFactorIteration {
 public:
  ShapeFactorIteration(std::string_view model, const WallModelOptions& options);

  JoinedLayer after(int passes, const OuterLayer& outer, const WallConditions& conditions) const;
  JoinedLayer converged(const OuterLayer& outer, const WallConditions& conditions) const;

 private:
  std::shared_ptr<const Law> law_;
};

}  // namespace wmles::wall
