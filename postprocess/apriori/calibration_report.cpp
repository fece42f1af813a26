#include "postprocess/apriori/calibration_report.hpp"

#include <map>

#include "postprocess/apriori/analyses.hpp"
#include "postprocess/apriori/least_squares.hpp"

namespace wmles::apriori {
namespace {

struct Errors {
  std::vector<double> fitted, left_out;

  void add(double fitted_error, double left_out_error) {
    fitted.push_back(fitted_error);
    left_out.push_back(left_out_error);
  }
  double count() const { return static_cast<double>(fitted.size()); }
};

ResultTable terms_table(const WallModelOptions& fit) {
  ResultTable table{
      "terms", "A+ is the sum of", {{"predictor"}, {"coefficient"}, {"lowest"}, {"highest"}}};
  table.rows.push_back({"constant", fit.damping_length, std::nullopt, std::nullopt});
  for (const DampingTerm& term : fit.damping_terms) {
    table.rows.push_back({term.predictor, term.coefficient, term.lowest, term.highest});
  }
  return table;
}

}  // namespace

std::vector<ResultTable> calibration_report(const WallModelOptions& fit,
                                            const std::vector<Target>& targets,
                                            const FitRecipe& recipe) {
  const Errors all{stress_errors(fit, targets), left_out_errors(targets, recipe)};
  ResultTable profiles = flow_table("A+ and the error in the wall stress of each profile",
                                    {{"matching_height"},
                                     {"re_tau"},
                                     {"shape_factor"},
                                     {"optimal_damping"},
                                     {"fitted_damping"},
                                     {"stress_error", ResultColumn::kPerCent},
                                     {"left_out_error", ResultColumn::kPerCent}});
  profiles.name = "profiles";
  std::map<std::pair<double, std::string>, Errors> by_family;
  std::map<double, Errors> by_height;
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const Target& target = targets[i];
    const Flow& flow = *target.flow;
    profiles.rows.push_back({flow.file, flow.name, target.fraction, flow.re_tau, flow.shape_factor,
                             target.optimal_damping, fitted_damping(fit, target), all.fitted[i],
                             all.left_out[i]});
    by_family[{target.fraction, flow.family}].add(all.fitted[i], all.left_out[i]);
    by_height[target.fraction].add(all.fitted[i], all.left_out[i]);
  }

  const ResultColumn rms{"rms_error", ResultColumn::kPerCent};
  const ResultColumn left_out_rms{"left_out_rms_error", ResultColumn::kPerCent};
  ResultTable families{"families",
                       "Errors of each family of flows",
                       {{"family"}, {"matching_height"}, {"profiles"}, rms, left_out_rms}};
  for (const auto& [key, errors] : by_family) {
    families.rows.push_back({key.second, key.first, errors.count(), root_mean_square(errors.fitted),
                             root_mean_square(errors.left_out)});
  }
  ResultTable quality{"quality",
                      "All profiles; R^2 is that of A+",
                      {{"matching_height"}, {"profiles"}, {"r_squared"}, rms, left_out_rms}};
  for (const auto& entry : by_height) {
    std::vector<Target> at_height = targets;
    std::erase_if(at_height, [&](const Target& target) { return target.fraction != entry.first; });
    quality.rows.push_back({entry.first, entry.second.count(), r_squared(fit, at_height),
                            root_mean_square(entry.second.fitted),
                            root_mean_square(entry.second.left_out)});
  }
  return {profiles, families, terms_table(fit), quality};
}

}  // namespace wmles::apriori
