// The optimal damping length of each flow, and the paper's three regressions of it.
#include "postprocess/apriori/analyses.hpp"
#include "postprocess/apriori/calibration.hpp"

namespace wmles::apriori {

ResultTable optimal_damping(const Study& study, Notes& notes) {
  ResultTable table = flow_table(
      "The A+ with which the Griffin-Fu equation meets the reference at the matching height",
      {{"family"},
       {"re_tau"},
       {"shape_factor"},
       {"alpha"},
       {"beta"},
       {"height_plus"},
       {"velocity_plus"},
       {"damping_length"}});
  for (const Target& target : targets_of(study.flows, {study.matching_height}, notes)) {
    const Flow& flow = *target.flow;
    table.rows.push_back({flow.file, flow.name, flow.family, flow.re_tau, flow.shape_factor,
                          flow.alpha, flow.beta(), target.conditions.height, target.velocity,
                          target.optimal_damping});
  }
  return table;
}

ResultTable damping_regressions(const Study& study, Notes& notes) {
  ResultTable table{"",
                    "Regressions of the optimal A+ on one predictor and ln Re_tau",
                    {{"predictor"},
                     {"profiles"},
                     {"constant"},
                     {"coefficient"},
                     {"log_re_tau_coefficient"},
                     {"r_squared"}}};
  for (const std::string predictor : {"alpha", "beta", "shape-factor"}) {
    const FitRecipe recipe{{predictor, "log-re-tau"}, FitRecipe::kDampingLength};
    const std::string user = "the regression on " + predictor;
    std::vector<Target> targets = targets_of(study.flows, {study.matching_height}, notes);
    std::erase_if(targets, [&](const Target& target) {
      return !target.optimal_damping || !supplies(*target.flow, recipe.inputs(), user, notes);
    });
    const auto fit = targets.size() > 3 ? fit_damping(targets, recipe) : std::nullopt;
    if (!fit) {
      notes.push_back(user + " needs four profiles or more, which differ in it and in Re_tau");
      continue;
    }
    table.rows.push_back({predictor, static_cast<double>(targets.size()), fit->damping_length,
                          fit->damping_terms[0].coefficient, fit->damping_terms[1].coefficient,
                          r_squared(*fit, targets)});
  }
  return table;
}

}  // namespace wmles::apriori
