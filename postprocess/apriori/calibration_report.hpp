#pragma once

#include "postprocess/apriori/calibration.hpp"
#include "postprocess/result_table.hpp"

namespace wmles::apriori {

/// The tables "profiles", "families", "terms" and "quality" of a fit to the targets.
std::vector<ResultTable> calibration_report(const WallModelOptions& fit,
                                            const std::vector<Target>& targets,
                                            const FitRecipe& recipe);

}  // namespace wmles::apriori
