#include "app/analysis_flags.hpp"

#include <fmt/format.h>

#include <set>

#include "app/flag_checks.hpp"
#include "app/reference_flags.hpp"
#include "io/input_error.hpp"
#include "io/run/durable_file.hpp"

namespace wmles {

namespace fs = std::filesystem;

void AnalysisFlags::declare(Arguments& arguments) {
  arguments.required("files", selection.files, "Mean velocity profiles, or tables of stations");
  arguments.optional("--max-shape-factor", selection.max_shape_factor,
                     "Leave out flows with a higher H");
  arguments.optional("--min-re-tau", selection.min_re_tau, "Leave out flows with a lower Re_tau");
  declare_reference_flags(arguments, selection.hints);
  arguments.optional("--alpha", selection.alpha,
                     "Plain table of another flow: nu (dP/dx) / u_tau^3");
  arguments.flag("--json", json, "Print JSON");
  arguments.flag("--csv", csv, "Print CSV");
  arguments.optional("--output", output,
                     "Write each table to this folder, as CSV or with --json as JSON");
  arguments.flag("--overwrite", overwrite, "Replace files that exist");
}

std::vector<apriori::Flow> AnalysisFlags::read_flows(apriori::Notes& notes) const {
  if (json && csv) throw InputError("--json and --csv are both given; choose one");
  checked("--alpha", selection.alpha.value_or(0), -1e3, 1e3, "nu (dP/dx) / u_tau^3");
  checked("--max-shape-factor", selection.max_shape_factor.value_or(1), 1, 1e30, "a shape factor");
  checked("--min-re-tau", selection.min_re_tau.value_or(0), 0, 1e30, "a Reynolds number");
  ReadingLog log;
  std::vector<apriori::Flow> flows = apriori::read_flows(selection, notes, log);
  print_reading_log(log);
  return flows;
}

void AnalysisFlags::report(const std::vector<ResultTable>& tables) const {
  if (output) {
    if (output->empty() || (fs::exists(*output) && !fs::is_directory(*output))) {
      throw InputError(
          fmt::format("--output '{}' is not a folder; name a folder, new or old", *output));
    }
    const auto file = [&](const ResultTable& table) {
      return fs::path(*output) / (table.name + (json ? ".json" : ".csv"));
    };
    fs::create_directories(*output);
    for (const auto& table : tables) require_writable("--output", file(table), overwrite);
    for (const auto& table : tables) {
      replace_file(file(table), json ? as_json(table) : as_csv(table));
      fmt::print("wrote {}\n", file(table).string());
    }
  } else if (json) {
    fmt::print("{}", tables.size() == 1 ? as_json(tables[0]) : as_json(tables));
  } else if (csv) {
    if (tables.size() > 1)
      throw InputError("--csv prints one table, and there are several; add --output DIR");
    fmt::print("{}", as_csv(tables[0]));
  } else {
    for (const auto& table : tables)
      fmt::print("{}{}", &table == tables.data() ? "" : "\n", as_text(table));
  }
}

double checked_matching_height(double fraction) {
  return checked("--matching-height", fraction, 1e-4, 0.9, "a fraction of the thickness");
}

void warn(const apriori::Notes& notes) {
  std::set<std::string> said;
  for (const std::string& note : notes) {
    if (said.insert(note).second) print_warning(note);
  }
}

}  // namespace wmles
