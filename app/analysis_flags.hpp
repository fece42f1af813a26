// What apriori and calibrate share: the choice of flows, and the output of tables.
#pragma once

#include "app/command.hpp"
#include "postprocess/apriori/flow.hpp"
#include "postprocess/result_table.hpp"

namespace wmles {

struct AnalysisFlags {
  apriori::FlowSelection selection;
  std::optional<std::string> output;
  bool json = false;
  bool csv = false;
  bool overwrite = false;

  void declare(Arguments& arguments);
  std::vector<apriori::Flow> read_flows(apriori::Notes& notes) const;

  /// Prints the tables in the chosen form, or writes them to the output folder.
  void report(const std::vector<ResultTable>& tables) const;
};

double checked_matching_height(double fraction);

/// Prints each different note once, as a warning.
void warn(const apriori::Notes& notes);

}  // namespace wmles
