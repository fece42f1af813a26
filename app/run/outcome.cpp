#include "app/run/outcome.hpp"

#include <fmt/format.h>

#include "solver/monitor/box_watch.hpp"
#include "solver/monitor/bubble.hpp"
#include "solver/monitor/mean_watch.hpp"

namespace wmles {

Warnings doubt_results(const Settings& settings, const RunSummary& summary,
                       const Results& results) {
  Warnings doubts;
  if (results.averaging_time == 0) {
    doubts.push_back({"not_averaged",
                      "statistics.start is not reached, so the statistics are those of the last "
                      "field. Run on with --restart."});
  }
  for (const auto& doubt :
       {find_unphysical(settings, results), find_transient(settings, results, summary.clock.time),
        find_correlated_box(results)}) {
    if (doubt) doubts.push_back(*doubt);
  }
  if (const double share = results.share_outside_range(); share > 0.01) {
    doubts.push_back(
        {"outside_range",
         fmt::format("the wall model was outside its calibrated range for {:.3g}% of the wall and "
                     "time, and was {} there.",
                     100 * share,
                     settings.wall.options.extrapolate ? "extrapolated" : "held at the edge")});
  }
  const double rounding = settings.solver.precision == Precision::kSingle ? 1e-2 : 1e-6;
  if (summary.max_divergence * settings.scales.time() > rounding) {
    doubts.push_back(
        {"divergence", fmt::format("the divergence reached {:.2g}, far above rounding. Check the "
                                   "options of the pressure solver.",
                                   summary.max_divergence)});
  }
  return doubts;
}

std::string describe_outcome(const Settings& settings, const RunSummary& summary,
                             const Results& results, const std::filesystem::path& folder) {
  std::string lines = fmt::format(
      "{} at step {}, t = {:.6g}; {:.1f} ns a cell and step; results in {}\n", summary.status,
      summary.clock.step, summary.clock.time, summary.ns_per_cell_step, folder.string());
  const Results::Wall& wall = results.wall;
  if (results.averaging_time > 0 && settings.homogeneous_x()) {
    lines += fmt::format(
        "c_f = {:.4e} ± {:.1e}  Re_τ = {:.0f}  H = {:.3f}{}\n", wall.cf[0], wall.cf_error[0],
        results.re_tau(0, settings.flow.viscosity), wall.shape_factor[0],
        wall.damping_length[0] > 0 ? fmt::format("  A⁺ = {:.2f}", wall.damping_length[0]) : "");
  }
  if (const auto [separation, reattachment] = find_bubble(settings, wall);
      results.averaging_time > 0 && settings.wall.curved && separation && reattachment) {
    lines += fmt::format("separation at x = {:.4g}, reattachment at x = {:.4g}\n", *separation,
                         *reattachment);
  }
  if (settings.statistics.tolerance > 0 && results.averaging_time > 0) {
    lines += fmt::format("c_f is certain to {:.2g}%, and statistics.tolerance asks for {:.2g}%\n",
                         100 * results.relative_error(), 100 * settings.statistics.tolerance);
  }
  return lines;
}

}  // namespace wmles
