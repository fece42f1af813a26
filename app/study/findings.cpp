#include "app/study/findings.hpp"

#include <map>
#include <nlohmann/json.hpp>

#include "io/run/summary.hpp"
#include "io/text.hpp"
#include "postprocess/result_table.hpp"

namespace wmles {
namespace {

using Json = nlohmann::ordered_json;

/// Warnings that make a mean unfit to show convergence.
constexpr std::string_view kDoubts = "not_averaged transient unphysical";

/// Each once, in their order.
std::vector<std::string> warning_codes(std::span<const RunFindings> runs) {
  std::vector<std::string> codes;
  for (const RunFindings& run : runs) {
    for (const Warning& warning : run.warnings) {
      if (std::ranges::count(codes, warning.code) == 0) codes.push_back(warning.code);
    }
  }
  return codes;
}

Convergence judge_series(const GridSeries& series, std::span<const RunFindings> runs) {
  const std::vector<CellCounts> grids = series.grids();
  const std::span<const RunFindings> judged = runs.last(grids_to_judge(grids));
  if (std::ranges::any_of(judged, [](const RunFindings& run) { return !run.cf; }))
    return {false, "not shown: a run has not finished"};
  const std::vector<std::string> codes = warning_codes(judged);
  for (const std::string& code : codes) {
    if (is_among(code, kDoubts)) return {false, "not shown: a run has the warning " + code};
  }
  std::vector<Estimate> friction;
  for (const RunFindings& run : runs) friction.push_back(run.cf.value_or(Estimate{}));
  Convergence found =
      judge_convergence(grids, friction, series.runs.front().run.reference.cf_tolerance);
  if (found.converged && !codes.empty())
    found.verdict += ", but their runs warn of " + comma_list(codes);
  return found;
}

SeriesFindings read_series(const std::filesystem::path& study, const GridSeries& series) {
  std::vector<RunFindings> runs;
  for (const PlannedRun& planned : series.runs) {
    RunFindings run{read_record(study, planned)};
    if (!runs.empty()) {
      run.cf_change = change_between(runs.back().cf, run.cf);
      run.shape_factor_change = change_between(runs.back().shape_factor, run.shape_factor);
      run.stanton_change = change_between(runs.back().stanton, run.stanton);
    }
    runs.push_back(std::move(run));
  }
  return {runs, judge_series(series, runs)};
}

std::string window_of(const RunRecord& run) {
  if (!run.cf || run.averaging_time == 0) return "-";
  // The window is a sum of steps, so one from 0 can miss it by rounding.
  const double start = run.time - run.averaging_time;
  return fmt::format("{:.5g} to {:.5g}", start > 1e-9 * run.time ? start : 0, run.time);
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
  const std::string place = first.wall.curved    ? " at the peak of cf"
                            : first.is_channel() ? ""
                                                 : " at mid length";
  ResultTable table{
      "runs",
      "Means" + place + " with their 95% intervals, and each change from the grid before",
      {}};
  for (const Choice& choice : plan_.front().choices) table.columns.push_back({choice.key});
  for (const char* name : {"cells", "status", "window", "1000 cf", "change", "H", "change"})
    table.columns.push_back({name});
  const bool heated = first.has_heat();
  if (heated) table.columns.push_back({"1000 St"}), table.columns.push_back({"change"});
  if (first.wall.curved)
    table.columns.push_back({"separation"}), table.columns.push_back({"reattachment"});
  table.columns.push_back({"warnings"});
  std::string verdicts;
  for (std::size_t s = 0; s < plan_.size(); ++s) {
    for (std::size_t n = 0; n < plan_[s].runs.size(); ++n) {
      const RunFindings& run = series_[s].runs[n];
      std::vector<ResultCell>& row = table.rows.emplace_back();
      for (const Choice& choice : plan_[s].choices) row.emplace_back(choice.value);
      row.insert(row.end(), {cells_of(plan_[s].runs[n].run.settings), run.status, window_of(run),
                             with_interval(run.cf, "{:.4f} +- {:.4f}", 1000),
                             with_interval(run.cf_change, "{:+.1f} +- {:.1f}%", 100),
                             with_interval(run.shape_factor, "{:.4f} +- {:.4f}"),
                             with_interval(run.shape_factor_change, "{:+.1f} +- {:.1f}%", 100)});
      if (heated) {
        row.insert(row.end(), {with_interval(run.stanton, "{:.4f} +- {:.4f}", 1000),
                               with_interval(run.stanton_change, "{:+.1f} +- {:.1f}%", 100)});
      }
      if (first.wall.curved)
        row.insert(row.end(), {run.bubble.separation, run.bubble.reattachment});
      row.emplace_back(comma_list(warning_codes({&run, 1})));
    }
    verdicts += fmt::format("Convergence of cf{}{}: {}\n", plan_[s].choices.empty() ? "" : " with ",
                            plan_[s].label(), series_[s].convergence.verdict);
  }
  return as_text(table) + "\n" + warnings_text() + verdicts;
}

// Runs that have the same warning share its lines.
std::string StudyFindings::warnings_text() const {
  std::map<std::pair<std::string, std::string>, std::vector<std::string>> folders;
  for (std::size_t s = 0; s < plan_.size(); ++s) {
    for (std::size_t n = 0; n < plan_[s].runs.size(); ++n) {
      for (const auto& [code, message] : series_[s].runs[n].warnings)
        folders[{code, message}].push_back(plan_[s].runs[n].name);
    }
  }
  std::string text;
  for (const auto& [warning, names] : folders) {
    text += fmt::format("{} in {}:\n  {}\n", warning.first, comma_list(names), warning.second);
    if (warning.first == "transient")
      text += "  To do so, repeat the study with --set for statistics.start and time.end.\n";
  }
  return text.empty() ? text : text + "\n";
}

std::string StudyFindings::json() const {
  Json runs = Json::array(), verdicts = Json::array();
  for (std::size_t s = 0; s < plan_.size(); ++s) {
    for (std::size_t n = 0; n < plan_[s].runs.size(); ++n) {
      const PlannedRun& planned = plan_[s].runs[n];
      const RunFindings& found = series_[s].runs[n];
      Json run = {{"folder", planned.name},           {"settings", settings_of(plan_[s])},
                  {"refinement", planned.refinement}, {"cells", planned.run.settings.grid.cells},
                  {"status", found.status},           {"warnings", warning_codes({&found, 1})}};
      run["messages"] = Json::parse(warnings_json(found.warnings));
      run["time"] = found.cf ? Json(found.time) : Json();
      run["averaging_time"] = found.cf ? Json(found.averaging_time) : Json();
      const Settings& settings = planned.run.settings;
      if (!settings.homogeneous_x()) run["x"] = found.place.value_or(mid_length(settings));
      if (settings.wall.curved) {
        run["separation"] = found.bubble.separation ? Json(*found.bubble.separation) : Json();
        run["reattachment"] = found.bubble.reattachment ? Json(*found.bubble.reattachment) : Json();
      }
      add_estimate(run, "cf", found.cf);
      add_estimate(run, "cf_change", found.cf_change);
      add_estimate(run, "shape_factor", found.shape_factor);
      add_estimate(run, "shape_factor_change", found.shape_factor_change);
      if (planned.run.settings.has_heat()) {
        add_estimate(run, "stanton", found.stanton);
        add_estimate(run, "stanton_change", found.stanton_change);
      }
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
