// How far each model is from the reference: in the wall stress, and in the profile below y_m.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "postprocess/apriori/analyses.hpp"
#include "wallmodel/analysis.hpp"

namespace wmles::apriori {
namespace {

struct Trial {
  const Flow& flow;
  const std::string& name;
  WallModel model;
  VelocitySample sample;
  WallSolution wall;

  double stress_error() const { return wall::signed_stress(wall) - 1; }
};

/// Every model on every flow that has its inputs.
std::vector<Trial> trials(const Study& study, Notes& notes) {
  std::vector<WallModel> models;
  models.reserve(study.models.size());
  for (const std::string& name : study.models) models.emplace_back(name, study.options);
  std::vector<Trial> all;
  for (const Flow& flow : study.flows) {
    const auto sample = sample_or_note(flow, study.matching_height, notes);
    for (std::size_t i = 0; sample && i < models.size(); ++i) {
      if (!supplies(flow, models[i].inputs(), study.models[i], notes)) continue;
      if (sample->height < models[i].inputs().lowest_height) {
        throw InputError(
            fmt::format("{}: --roughness {} lies above the matching height, y+ = {:g}; lower it",
                        flow.file, study.options.roughness, sample->height));
      }
      all.push_back({flow, study.models[i], models[i], *sample,
                     models[i].solve(sample->velocity, flow.conditions(sample->height))});
    }
  }
  return all;
}

}  // namespace

ResultTable stress_errors(const Study& study, Notes& notes) {
  ResultTable table =
      flow_table("Error in the wall stress, and its reduction from that of Cabot's model",
                 {{"model"},
                  {"re_tau"},
                  {"shape_factor"},
                  {"beta"},
                  {"alpha", ResultColumn::kNotInText},
                  {"height_plus", ResultColumn::kNotInText},
                  {"velocity_plus"},
                  {"damping_length"},
                  {"stress_error", ResultColumn::kPerCent},
                  {"error_reduction", ResultColumn::kPerCent},
                  {"fit_range"},
                  {"displacement_thickness_plus", ResultColumn::kNotInText}});
  const WallModel cabot("cabot");
  for (const Trial& trial : trials(study, notes)) {
    const auto& [flow, name, model, sample, wall] = trial;
    const Trial baseline{flow, name, cabot, sample,
                         cabot.solve(sample.velocity, flow.conditions(sample.height))};
    const auto damping =
        wall.damping_length > 0 ? std::optional(wall.damping_length) : std::nullopt;
    const char* outside = study.options.extrapolate ? "extrapolated" : "held";
    table.rows.push_back({flow.file, flow.name, name, flow.re_tau, flow.shape_factor, flow.beta(),
                          flow.alpha, sample.height, sample.velocity, damping, trial.stress_error(),
                          std::abs(baseline.stress_error()) - std::abs(trial.stress_error()),
                          wall.outside_range ? outside : "", flow.displacement_thickness});
  }
  return table;
}

ResultTable error_summary(const Study& study, Notes& notes) {
  ResultTable table{"",
                    "Error in the wall stress over all profiles",
                    {{"model"},
                     {"profiles"},
                     {"outside_range"},
                     {"mean_error", ResultColumn::kPerCent},
                     {"rms_error", ResultColumn::kPerCent},
                     {"worst_error", ResultColumn::kPerCent}}};
  const std::vector<Trial> all = trials(study, notes);
  for (const std::string& name : study.models) {
    double count = 0, outside = 0, sum = 0, squares = 0, worst = 0;
    for (const Trial& trial : all) {
      if (&trial.name != &name) continue;
      const double error = trial.stress_error();
      count += 1;
      outside += trial.wall.outside_range ? 1 : 0;
      sum += error;
      squares += error * error;
      if (std::abs(error) > std::abs(worst)) worst = error;
    }
    if (count == 0) continue;
    table.rows.push_back({name, count, outside, sum / count, std::sqrt(squares / count), worst});
  }
  return table;
}

ResultTable inner_profiles(const Study& study, Notes& notes) {
  ResultTable table =
      flow_table("Velocity below the matching height, in the wall units of the reference",
                 {{"model"}, {"y_plus"}, {"reference_velocity"}, {"model_velocity"}});
  for (const Trial& trial : trials(study, notes)) {
    const Flow& flow = trial.flow;
    if (!flow.profile) continue;
    const WallConditions conditions = flow.conditions(trial.sample.height);
    const auto add = [&](double y, double reference) {
      table.rows.push_back({flow.file, flow.name, trial.name, y, reference,
                            trial.model.velocity(y, trial.wall, conditions)});
    };
    for (std::size_t i = 1; flow.profile->y_plus[i] < trial.sample.height; ++i) {
      add(flow.profile->y_plus[i], flow.profile->u_plus[i]);
    }
    add(trial.sample.height, trial.sample.velocity);
  }
  return table;
}

}  // namespace wmles::apriori
