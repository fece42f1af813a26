#include "postprocess/apriori/calibration.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "numerics/roots.hpp"
#include "postprocess/apriori/least_squares.hpp"
#include "wallmodel/analysis.hpp"

namespace wmles::apriori {
namespace {

std::optional<double> optimal_damping(const VelocitySample& sample) {
  const auto excess = [&](double log_damping) {
    const WallModelOptions trial = wall::griffin_fu_options(std::exp(log_damping));
    return wall::custom_velocity_plus(trial, sample.height) / sample.velocity - 1;
  };
  const Evaluation shortest{0, excess(0)};
  const Evaluation longest{std::log(1000), excess(std::log(1000))};
  if (shortest.value > 0 || longest.value < 0) return std::nullopt;
  return std::exp(root_between(excess, shortest, longest, 1e-12));
}

double predictor_of(const std::string& name, const Target& target) {
  return wall::predictor_value(name, target.velocity, 1, target.conditions);
}

/// A fit with the ranges of the data and no coefficients yet.
WallModelOptions blank_fit(const std::vector<Target>& targets, const FitRecipe& recipe) {
  WallModelOptions fit = wall::griffin_fu_options(0);
  fit.extrapolate = recipe.extrapolate;
  for (const std::string& name : recipe.predictors) {
    const auto value = [&](const Target& target) { return predictor_of(name, target); };
    const auto [lowest, highest] = std::ranges::minmax(targets, {}, value);
    fit.damping_terms.push_back({name, 0, value(lowest), value(highest)});
  }
  return fit;
}

WallModelOptions with_coefficients(WallModelOptions fit, const std::vector<double>& coefficients) {
  fit.damping_length = coefficients[0];
  for (std::size_t i = 1; i < coefficients.size(); ++i) {
    fit.damping_terms[i - 1].coefficient = std::clamp(coefficients[i], -1e9, 1e9);
  }
  return fit;
}

std::vector<double> damping_errors(const WallModelOptions& fit,
                                   const std::vector<Target>& targets) {
  std::vector<double> errors;
  for (const Target& target : targets) {
    if (target.optimal_damping)
      errors.push_back(fitted_damping(fit, target) - *target.optimal_damping);
  }
  return errors;
}

}  // namespace

std::vector<Target> targets_of(const std::vector<Flow>& flows, const std::vector<double>& fractions,
                               Notes& notes) {
  std::vector<Target> targets;
  for (const Flow& flow : flows) {
    for (const double fraction : fractions) {
      if (const auto sample = sample_or_note(flow, fraction, notes)) {
        targets.push_back({&flow, fraction, sample->velocity, flow.conditions(sample->height),
                           optimal_damping(*sample)});
      }
    }
  }
  return targets;
}

WallInputs FitRecipe::inputs() const { return wall::predictor_inputs(predictors); }

std::optional<WallModelOptions> fit_damping(const std::vector<Target>& targets,
                                            const FitRecipe& recipe) {
  if (targets.empty()) return std::nullopt;
  const WallModelOptions blank = blank_fit(targets, recipe);
  const auto minimise = [&](auto errors, const std::vector<double>& start) {
    return minimise_squares(
        [&](const std::vector<double>& trial) {
          return errors(with_coefficients(blank, trial), targets);
        },
        start);
  };
  auto coefficients = minimise(damping_errors, std::vector<double>(recipe.predictors.size() + 1));
  if (coefficients && recipe.objective == FitRecipe::kStressError) {
    coefficients = minimise(stress_errors, *coefficients);
  }
  if (!coefficients) return std::nullopt;
  return with_coefficients(blank, *coefficients);
}

std::vector<double> stress_errors(const WallModelOptions& fit, const std::vector<Target>& targets) {
  std::vector<double> errors;
  errors.reserve(targets.size());
  for (const Target& target : targets) {
    const WallSolution solution = wall::solve_custom(fit, target.velocity, target.conditions);
    errors.push_back(std::pow(solution.friction_velocity, 2) - 1);
  }
  return errors;
}

double fitted_damping(const WallModelOptions& fit, const Target& target) {
  double sum = fit.damping_length;
  for (const DampingTerm& term : fit.damping_terms) {
    sum += term.coefficient * predictor_of(term.predictor, target);
  }
  return sum;
}

double r_squared(const WallModelOptions& fit, const std::vector<Target>& targets) {
  // The errors of A+ = 0 are the optimal values, negated.
  std::vector<double> spread = damping_errors({.damping_length = 0}, targets);
  double mean = 0;
  for (const double value : spread) mean += value / static_cast<double>(spread.size());
  for (double& value : spread) value -= mean;
  return 1 - std::pow(root_mean_square(damping_errors(fit, targets)) / root_mean_square(spread), 2);
}

std::vector<double> left_out_errors(const std::vector<Target>& targets, const FitRecipe& recipe) {
  const bool one_family = std::ranges::all_of(targets, [&](const Target& target) {
    return target.flow->family == targets[0].flow->family;
  });
  const auto group = [one_family](const Target& target) {
    return one_family ? target.flow->file + target.flow->name : target.flow->family;
  };
  std::map<std::string, std::optional<WallModelOptions>> fits;
  std::vector<double> errors;
  for (const Target& target : targets) {
    const auto [entry, is_new] = fits.try_emplace(group(target));
    std::optional<WallModelOptions>& fit = entry->second;
    if (is_new) {
      std::vector<Target> others = targets;
      std::erase_if(others, [&](const Target& other) { return group(other) == group(target); });
      fit = fit_damping(others, recipe);
    }
    errors.push_back(fit ? stress_errors(*fit, {target})[0] : NAN);
  }
  return errors;
}

}  // namespace wmles::apriori
