// How fast the shape factor and the inner profile come to agree.
#include "postprocess/apriori/analyses.hpp"
#include "wallmodel/analysis.hpp"

namespace wmles::apriori {

ResultTable shape_factor_iteration(const Study& study, Notes& /*notes*/) {
  ResultTable table =
      flow_table("Error in the shape factor at each pass of the Griffin-Fu iteration",
                 {{"matching_height"},
                  {"shape_factor"},
                  {"outer_only", ResultColumn::kPerCent},
                  {"pass_1", ResultColumn::kPerCent},
                  {"pass_2", ResultColumn::kPerCent},
                  {"converged", ResultColumn::kPerCent}});
  const wall::ShapeFactorIteration iteration("griffin-fu", study.options);
  for (const Flow& flow : study.flows) {
    if (!flow.profile) continue;
    for (const double fraction : {study.matching_height, study.matching_height / 4}) {
      const WallConditions conditions = flow.conditions(fraction * flow.re_tau);
      const OuterLayer outer = flow.outer_layer(conditions.height);
      const auto error = [&](const JoinedLayer& layer) {
        return layer.shape_factor / flow.shape_factor - 1;
      };
      table.rows.push_back(
          {flow.file, flow.name, fraction, flow.shape_factor,
           outer.displacement_thickness / outer.momentum_thickness / flow.shape_factor - 1,
           error(iteration.after(1, outer, conditions)),
           error(iteration.after(2, outer, conditions)),
           error(iteration.converged(outer, conditions))});
    }
  }
  return table;
}

}  // namespace wmles::apriori
