#include "app/study/findings.hpp"

#include <nlohmann/json.hpp>

#include "app/study/runner.hpp"
#include "io/run/run_folder.hpp"
#include "io/run/statistics_file.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"
#include "postprocess/result_table.hpp"

namespace wmles {
namespace {

using Json = nlohmann::ordered_json;

/// Warnings that make a mean unfit to show convergence.
constexpr std::string_view kDoubts = "not_averaged transient unphysical";

double mid_length(const Settings& settings) {
  return settings.grid.x_start + settings.grid.size[0] / 2;
}

RunFindings read_run(const std::filesystem::path& study, const PlannedRun& planned) {
  RunFindings found{status_of(study, planned)};
  if (found.status != "finished") return found;
  const std::filesystem::path folder = study / planned.name;
  const Json summary = Json::parse(read_text(folder / kSummaryFile));
  for (const Json& warning : summary.at("warnings")) {
    if (std::ranges::count(found.warnings, warning.at("code").get<std::string>()) == 0)
      found.warnings.push_back(warning.at("code"));
  }
  const Results::Wall wall = read_statistics(folder / kStatisticsFile).results.wall;
  const auto at_middle = [&](const std::vector<double>& values) {
    return values.size() == 1 ? values[0]
                              : interpolate(wall.x, values, mid_length(planned.run.settings));
  };
  found.cf = {at_middle(wall.cf), at_middle(wall.cf_error)};
  found.shape_factor = {at_middle(wall.shape_factor), at_middle(wall.shape_factor_error)};
  return found;
}

SeriesFindings read_series(const std::filesystem::path& study, const GridSeries& series) {
  std::vector<RunFindings> runs;
  std::vector<Estimate> friction;
  std::string doubt;
  for (const PlannedRun& planned : series.runs) {
    RunFindings run = read_run(study, planned);
    if (!runs.empty()) {
      run.cf_change = change_between(runs.back().cf, run.cf);
      run.shape_factor_change = change_between(runs.back().shape_factor, run.shape_factor);
    }
    if (run.cf) friction.push_back(*run.cf);
    if (runs.size() + kGridsForConvergence >= series.runs.size()) {
      if (!run.cf) doubt = "a run has not finished";
      for (const std::string& code : run.warnings) {
        if (is_among(code, kDoubts)) doubt = "a run has the warning " + code;
      }
    }
    runs.push_back(std::move(run));
  }
  if (!doubt.empty()) return {runs, {false, "not shown: " + doubt}};
  return {runs, judge_convergence(friction, series.runs.front().run.reference.cf_tolerance)};
}

std::string with_interval(const std::optional<Estimate>& estimate, const char* form,
                          double scale = 1) {
  return estimate
             ? fmt::format(fmt::runtime(form), scale * estimate->value, scale * estimate->error)
             : "-";
}

void add_estimate(Json& json, const std::string& name, const std::optional<Estimate>& estimate) {
  json[name] = estimate ? Json(estimate->value) : Json();
  json[name + "_error"] = estimate ? Json(estimate->error) : Json();
}

/// Numbers and lists keep their type.
Json settings_of(const GridSeries& series) {
  Json settings = Json::object();
  for (const auto& [key, value] : series.choices) {
    const Json parsed = Json::parse(value, nullptr, /*allow_exceptions=*/false);
    settings[key] = parsed.is_discarded() ? Json(value) : parsed;
  }
  return settings;
}

}  // namespace

StudyFindings::StudyFindings(const StudyPlan& plan, const std::filesystem::path& study)
    : plan_(plan) {
  for (const GridSeries& series : plan) series_.push_back(read_series(study, series));
}

bool StudyFindings::has(const std::string& status) const {
  return std::ranges::any_of(series_, [&](const SeriesFindings& series) {
    return std::ranges::count(series.runs, status, &RunFindings::status) > 0;
  });
}

std::string StudyFindings::text() const {
  const Settings& first = plan_.front().runs.front().run.settings;
  const std::string place = first.is_channel() ? "" : " at mid length";
  ResultTable table{
      "runs",
      "Means" + place + " with their 95% intervals, and each change from the grid before",
      {}};
  for (const Choice& choice : plan_.front().choices) table.columns.push_back({choice.key});
  for (const char* name : {"cells", "status", "1000 cf", "change", "H", "change", "warnings"})
    table.columns.push_back({name});
  std::string verdicts;
  for (std::size_t s = 0; s < plan_.size(); ++s) {
    for (std::size_t n = 0; n < plan_[s].runs.size(); ++n) {
      const RunFindings& run = series_[s].runs[n];
      std::vector<ResultCell>& row = table.rows.emplace_back();
      for (const Choice& choice : plan_[s].choices) row.emplace_back(choice.value);
      row.insert(row.end(), {cells_of(plan_[s].runs[n].run.settings), run.status,
                             with_interval(run.cf, "{:.4f} +- {:.4f}", 1000),
                             with_interval(run.cf_change, "{:+.1f} +- {:.1f}%", 100),
                             with_interval(run.shape_factor, "{:.4f} +- {:.4f}"),
                             with_interval(run.shape_factor_change, "{:+.1f} +- {:.1f}%", 100),
                             comma_list(run.warnings)});
    }
    verdicts += fmt::format("Convergence of cf{}{}: {}\n", plan_[s].choices.empty() ? "" : " with ",
                            plan_[s].label(), series_[s].convergence.verdict);
  }
  return as_text(table) + "\n" + verdicts;
}

std::string StudyFindings::json() const {
  Json runs = Json::array(), verdicts = Json::array();
  for (std::size_t s = 0; s < plan_.size(); ++s) {
    for (std::size_t n = 0; n < plan_[s].runs.size(); ++n) {
      const PlannedRun& planned = plan_[s].runs[n];
      const RunFindings& found = series_[s].runs[n];
      Json run = {{"folder", planned.name},           {"settings", settings_of(plan_[s])},
                  {"refinement", planned.refinement}, {"cells", planned.run.settings.grid.cells},
                  {"status", found.status},           {"warnings", found.warnings}};
      if (!planned.run.settings.is_channel()) run["x"] = mid_length(planned.run.settings);
      add_estimate(run, "cf", found.cf);
      add_estimate(run, "cf_change", found.cf_change);
      add_estimate(run, "shape_factor", found.shape_factor);
      add_estimate(run, "shape_factor_change", found.shape_factor_change);
      runs.push_back(run);
    }
    verdicts.push_back({{"settings", settings_of(plan_[s])},
                        {"converged", series_[s].convergence.converged},
                        {"verdict", series_[s].convergence.verdict}});
  }
  return Json{{"runs", runs}, {"convergence", verdicts}}.dump(2, ' ', false,
                                                              Json::error_handler_t::replace) +
         "\n";
}

}  // namespace wmles
