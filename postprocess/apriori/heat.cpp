// How far the thermal wall model is from a profile of temperature.
#include "numerics/interpolate.hpp"
#include "postprocess/apriori/analyses.hpp"

namespace wmles::apriori {

ResultTable heat_flux_errors(const Study& study, Notes& notes) {
  ResultTable table =
      flow_table("Error in the wall's heat flux", {{"model"},
                                                   {"re_tau"},
                                                   {"prandtl"},
                                                   {"height_plus"},
                                                   {"temperature_plus"},
                                                   {"heat_flux_error", ResultColumn::kPerCent}});
  for (const Flow& flow : study.flows) {
    if (!flow.profile || flow.profile->t_plus.empty()) continue;
    if (!study.prandtl) {
      notes.push_back(flow.file + " has a temperature; give its --prandtl");
      continue;
    }
    const MeanProfile& profile = *flow.profile;
    const VelocitySample sample = flow.sample(study.matching_height).value();
    const double temperature = interpolate(profile.y_plus, profile.t_plus, sample.height);
    const WallConditions face = flow.conditions(sample.height);
    for (const std::string& name : study.models) {
      const ThermalWallModel model(WallModel(name, study.options), *study.prandtl);
      if (!supplies(flow, model.inputs(), name, notes)) continue;
      if (sample.height < model.inputs().lowest_height) {
        notes.push_back(flow.file + " is left out: --roughness lies above its matching height");
        continue;
      }
      double conductance = 0;
      model.conductance<double>(
          {1, face.viscosity, &sample.velocity, &face.height, &face.shape_factor, &face.thickness,
           &face.pressure_gradient, &face.displacement_thickness},
          &conductance);
      table.rows.push_back({flow.file, flow.name, name, flow.re_tau, *study.prandtl, sample.height,
                            temperature, conductance * temperature - 1});
    }
  }
  return table;
}

}  // namespace wmles::apriori
