// wmles calibrate: a new fit for A+ from resolved profiles.
#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "app/analysis_flags.hpp"
#include "app/flag_checks.hpp"
#include "app/model_flags.hpp"
#include "io/input_error.hpp"
#include "io/run/durable_file.hpp"
#include "io/text.hpp"
#include "io/wall_fit.hpp"
#include "postprocess/apriori/calibration_report.hpp"

namespace wmles {
namespace {

struct CalibrateArguments {
  AnalysisFlags study;
  std::vector<std::string> predictors;
  std::vector<double> matching_heights;
  std::string objective = "stress";
  bool extrapolate = false;
  std::optional<std::string> save;
};

apriori::FitRecipe recipe_of(const CalibrateArguments& given) {
  apriori::FitRecipe recipe{.predictors = given.predictors, .extrapolate = given.extrapolate};
  if (recipe.predictors.empty()) recipe.predictors = {"shape-factor", "log-re-tau"};
  std::erase(recipe.predictors, "none");
  try {
    recipe.inputs();
  } catch (const std::invalid_argument& error) {
    throw InputError(fmt::format("--predictor {}. Give a formula, one of {}, or none", error.what(),
                                 comma_list(WallModel::predictors())));
  }
  if (given.objective == "damping") {
    recipe.objective = apriori::FitRecipe::kDampingLength;
  } else if (given.objective != "stress") {
    throw InputError(
        fmt::format("--objective {} is unknown; choose stress or damping", given.objective));
  }
  return recipe;
}

ExitStatus calibrate(const CalibrateArguments& given) {
  const apriori::FitRecipe recipe = recipe_of(given);
  std::vector<double> heights = given.matching_heights;
  if (heights.empty()) heights = {0.1};
  std::ranges::for_each(heights, checked_matching_height);
  if (given.save) require_writable("--save", *given.save, given.study.overwrite);

  apriori::Notes notes;
  const std::vector<apriori::Flow> flows = given.study.read_flows(notes);
  std::vector<apriori::Target> targets = targets_of(flows, heights, notes);
  std::erase_if(targets, [&](const apriori::Target& target) {
    return !supplies(*target.flow, recipe.inputs(), "the fit", notes);
  });
  warn(notes);
  const std::optional<WallModelOptions> fit = fit_damping(targets, recipe);
  if (!fit) {
    throw InputError(
        fmt::format("{} profiles do not determine {} coefficients; give profiles that differ in "
                    "every --predictor, or fewer predictors",
                    targets.size(), recipe.predictors.size() + 1));
  }
  given.study.report(calibration_report(*fit, targets, recipe));
  if (given.save) replace_file(*given.save, wall_fit_text(*fit));
  return kSuccess;
}

}  // namespace

Action calibrate_command(Arguments& arguments) {
  const auto given = std::make_shared<CalibrateArguments>();
  arguments.optional("--predictor", given->predictors,
                     "One of " + comma_list(WallModel::predictors()) +
                         ", a formula of them such as log(H), or none; may be repeated (default "
                         "shape-factor and log-re-tau)");
  arguments.optional("--matching-height", given->matching_heights,
                     "A fraction of the thickness; may be repeated (default 0.1)");
  arguments.optional(
      "--objective", given->objective,
      "Least squares on the error in the stress (default), or in the damping length");
  arguments.flag("--extrapolate", given->extrapolate,
                 "Let the predictors leave the range of the data");
  arguments.optional("--save", given->save, "Write the fit to this file, for the model custom");
  given->study.declare(arguments);
  return [given] { return calibrate(*given); };
}

}  // namespace wmles
