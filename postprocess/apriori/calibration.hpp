// Fits of the damping length A+ in the Griffin-Fu equation to reference flows.
#pragma once

#include "postprocess/apriori/flow.hpp"

namespace wmles::apriori {

/// One flow at one matching height.
struct Target {
  const Flow* flow;
  double fraction;  ///< the matching height that was asked for
  double velocity;
  WallConditions conditions;
  /// The A+ that makes the wall stress exact, unless it would be below 1 or above 1000.
  std::optional<double> optimal_damping;
};

std::vector<Target> targets_of(const std::vector<Flow>& flows, const std::vector<double>& fractions,
                               Notes& notes);

struct FitRecipe {
  enum Objective { kStressError, kDampingLength };

  std::vector<std::string> predictors;
  Objective objective = kStressError;  ///< whose squares are minimised
  bool extrapolate = false;            ///< whether the predictors may leave the range of the data

  WallInputs inputs() const;
};

/// The options of the model `custom`, unless the targets do not determine the coefficients.
std::optional<WallModelOptions> fit_damping(const std::vector<Target>& targets,
                                            const FitRecipe& recipe);

/// The relative error in the wall stress of each target.
std::vector<double> stress_errors(const WallModelOptions& fit, const std::vector<Target>& targets);

/// A+ of the fit at the true wall stress.
double fitted_damping(const WallModelOptions& fit, const Target& target);

/// The share of the variance of the optimal A+ that the fit explains.
double r_squared(const WallModelOptions& fit, const std::vector<Target>& targets);

/// The error of each target under a fit that has not seen its family, or has not seen its flow if
/// all are of one family. It is NaN where the other targets do not determine a fit.
std::vector<double> left_out_errors(const std::vector<Target>& targets, const FitRecipe& recipe);

}  // namespace wmles::apriori
