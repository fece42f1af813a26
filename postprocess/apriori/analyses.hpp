// The a priori analyses of Griffin and Fu. Each covers the flows that hold the data for it.
#pragma once

#include <string_view>

#include "postprocess/apriori/flow.hpp"
#include "postprocess/result_table.hpp"

namespace wmles::apriori {

struct Study {
  std::vector<Flow> flows;
  std::vector<std::string> models;
  WallModelOptions options;
  double matching_height = 0.1;        ///< a fraction of the thickness
  std::optional<double> prandtl = {};  ///< of the flows that have a temperature
};

ResultTable stress_errors(const Study& study, Notes& notes);
ResultTable error_summary(const Study& study, Notes& notes);
ResultTable inner_profiles(const Study& study, Notes& notes);
ResultTable heat_flux_errors(const Study& study, Notes& notes);
ResultTable mixing_lengths(const Study& study, Notes& notes);
ResultTable error_cancellation(const Study& study, Notes& notes);
ResultTable optimal_damping(const Study& study, Notes& notes);
ResultTable damping_regressions(const Study& study, Notes& notes);
ResultTable optimal_exponent(const Study& study, Notes& notes);
ResultTable shape_factor_iteration(const Study& study, Notes& notes);

struct Analysis {
  std::string_view name;  ///< also that of its table
  ResultTable (*run)(const Study&, Notes&);
};

inline constexpr Analysis kAnalyses[] = {
    {"errors", stress_errors},          {"summary", error_summary},
    {"profiles", inner_profiles},       {"heat", heat_flux_errors},
    {"mixing-lengths", mixing_lengths}, {"cancellation", error_cancellation},
    {"damping", optimal_damping},       {"regressions", damping_regressions},
    {"exponent", optimal_exponent},     {"iteration", shape_factor_iteration},
};

/// A table whose rows start with the file and the name of a flow.
inline ResultTable flow_table(std::string title, std::vector<ResultColumn> columns) {
  columns.insert(columns.begin(), {{"file", ResultColumn::kNotInText}, {"profile"}});
  return {"", std::move(title), std::move(columns)};
}

}  // namespace wmles::apriori
