// wmles apriori: wall models against resolved profiles.
#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "app/analysis_flags.hpp"
#include "app/flag_checks.hpp"
#include "app/model_flags.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"
#include "postprocess/apriori/analyses.hpp"

namespace wmles {
namespace {

struct AprioriArguments {
  AnalysisFlags study;
  ModelFlags model_flags;
  std::vector<std::string> models;
  std::vector<std::string> analyses;
  double matching_height = 0.1;
  std::optional<double> prandtl;
};

bool has(const std::vector<std::string>& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

std::vector<std::string> analysis_names() {
  std::vector<std::string> names;
  for (const apriori::Analysis& analysis : apriori::kAnalyses) names.emplace_back(analysis.name);
  return names;
}

std::vector<std::string> chosen_models(const AprioriArguments& given) {
  std::vector<std::string> models = given.models;
  if (models.empty()) models = {"griffin-fu", "griffin-fu-extended", "cabot"};
  if (std::erase(models, "all") > 0) {
    for (const std::string& name : WallModel::names()) {
      if (name != "custom" && !has(models, name)) models.push_back(name);
    }
  }
  if (given.model_flags.define_custom() && !has(models, "custom")) models.emplace_back("custom");
  return models;
}

std::vector<std::string> chosen_analyses(const AprioriArguments& given) {
  for (const std::string& name : given.analyses) {
    if (name == "all" || has(analysis_names(), name)) continue;
    throw InputError(fmt::format("--analysis {} is unknown; choose from {}, or all", name,
                                 comma_list(analysis_names())));
  }
  if (has(given.analyses, "all")) return analysis_names();
  if (!given.analyses.empty()) return given.analyses;
  if (given.prandtl) return {"heat"};
  if (given.study.json || given.study.csv) return {"errors"};
  return {"errors", "summary"};
}

ExitStatus analyse(const AprioriArguments& given) {
  const std::vector<std::string> analyses = chosen_analyses(given);
  apriori::Notes notes;
  apriori::Study study;
  study.matching_height = checked_matching_height(given.matching_height);
  if (given.prandtl) study.prandtl = checked_prandtl(*given.prandtl);
  study.models = chosen_models(given);
  study.options = given.model_flags.options_for(study.models);
  study.flows = given.study.read_flows(notes);

  std::vector<ResultTable> tables;
  for (const apriori::Analysis& analysis : apriori::kAnalyses) {
    if (!has(analyses, analysis.name)) continue;
    tables.push_back(analysis.run(study, notes));
    tables.back().name = analysis.name;
  }
  warn(notes);
  if (std::ranges::all_of(tables, [](const auto& table) { return table.rows.empty(); })) {
    throw InputError(
        fmt::format("the files hold no data for --analysis {}; {}", comma_list(analyses),
                    notes.empty() ? (has(analyses, "heat") ? "give a profile with a column T+"
                                                           : "give whole profiles, not stations")
                                  : "see the warnings"));
  }
  given.study.report(tables);
  return kSuccess;
}

}  // namespace

Action apriori_command(Arguments& arguments) {
  const auto given = std::make_shared<AprioriArguments>();
  arguments.optional(
      "--model", given->models,
      "A wall model, or all; may be repeated (default griffin-fu, griffin-fu-extended and cabot)");
  arguments.optional(
      "--analysis", given->analyses,
      "One of " + comma_list(analysis_names()) + ", or all; may be repeated (default errors)");
  arguments.optional("--matching-height", given->matching_height,
                     "A fraction of the thickness (default 0.1)");
  arguments.optional("--prandtl", given->prandtl,
                     "Of the profiles' column T+. It makes heat the default analysis");
  given->study.declare(arguments);
  given->model_flags.declare(arguments);
  return [given] { return analyse(*given); };
}

}  // namespace wmles
