#include "app/run/time_loop.hpp"

#include <set>

#include "app/case_arguments.hpp"
#include "app/run/progress.hpp"
#include "solver/errors.hpp"
#include "solver/scales.hpp"

namespace wmles {
namespace {

constexpr std::int64_t kStepsBetweenInspections = 200;

bool due(const Clock& clock, std::int64_t every_steps) {
  return every_steps > 0 && clock.step % every_steps == 0;
}

void print_outcome(const Settings& settings, const RunSummary& summary, const Results& results,
                   const RunFolder& folder) {
  fmt::print("{} at step {}, t = {:.6g}; {:.1f} ns a cell and step; results in {}\n",
             summary.status, summary.clock.step, summary.clock.time, summary.ns_per_cell_step,
             folder.path().string());
  const Results::Wall& wall = results.wall;
  if (results.averaging_time == 0) {
    fmt::print("statistics.start is not reached, so the statistics are those of the last field\n");
  } else if (settings.is_channel()) {
    fmt::print("c_f = {:.4e} ± {:.1e}  Re_τ = {:.0f}  H = {:.3f}  A⁺ = {:.2f}\n", wall.cf[0],
               wall.cf_error[0], results.re_tau(0, settings.flow.viscosity), wall.shape_factor[0],
               wall.damping_length[0]);
  }
  const double rounding = settings.solver.precision == Precision::kSingle ? 1e-2 : 1e-6;
  if (summary.max_divergence * estimate_scales(settings).time() > rounding) {
    print_warning(
        fmt::format("the divergence reached {:.2g}, far above rounding. Check the options of the "
                    "pressure solver.",
                    summary.max_divergence));
  }
  if (results.share_outside_range() > 0) {
    fmt::print(
        "the wall model was outside its calibrated range for {:.3g}% of the wall and time, "
        "and was {} there\n",
        100 * results.share_outside_range(),
        settings.wall.options.extrapolate ? "extrapolated" : "held at the edge");
  }
}

}  // namespace

ExitStatus run_time_loop(const Settings& settings, Simulation& simulation, const RunFolder& folder,
                         StopRequest& stop, const Communicator& world) {
  const Clock& clock = simulation.clock();
  const Clock start = clock;
  const auto finished = [&] { return has_ended(settings, clock); };
  Progress progress(settings, start, world.is_root());
  RunSummary summary{.status = "finished", .clock = start, .ranks = world.size()};
  const auto observe = [&] {
    const Snapshot snapshot = simulation.snapshot();
    summary.max_divergence = std::max(summary.max_divergence, snapshot.divergence);
    return snapshot;
  };
  std::set<std::string> warned;
  const auto inspect = [&] {
    for (const auto& [key, message] : simulation.inspect()) {
      if (!warned.insert(key).second || !world.is_root()) continue;
      progress.end_line();
      print_warning(fmt::format("at t = {:.5g}, {}", clock.time, message));
    }
  };
  if (clock.step == 0) folder.append_history(clock, observe());

  const Stopwatch loop_time;
  const auto close_summary = [&](const char* status) {
    const double steps = std::max<double>(clock.step - start.step, 1);
    summary.status = status;
    summary.clock = clock;
    summary.ns_per_cell_step = 1e9 * loop_time.seconds() / (settings.cell_count() * steps);
  };
  try {
    while (!finished() && !stop.pending()) {
      simulation.advance();
      if (due(clock, settings.statistics.every_steps)) {
        const Snapshot snapshot = observe();
        folder.append_history(clock, snapshot);
        if (!finished()) progress.show(clock, snapshot);
      }
      if (due(clock, kStepsBetweenInspections)) inspect();
      if (due(clock, settings.checkpoint.every_steps) && !finished()) folder.save(simulation);
    }
  } catch (const DivergenceError& error) {
    close_summary("diverged");
    folder.write_summary(summary, nullptr);
    throw DivergenceError(fmt::format(
        "{}, in step {} at t = {:.6g}. Lower {}, and restart from the last checkpoint if there is "
        "one.",
        error.what(), clock.step, clock.time, settings.time.step > 0 ? "time.step" : "time.cfl"));
  }
  close_summary(finished() ? "finished" : "stopped");

  inspect();
  progress.show(clock, observe(), true);
  progress.end_line();
  const Results results = folder.save(simulation);
  folder.write_summary(summary, &results);
  if (world.is_root()) print_outcome(settings, summary, results, folder);
  return kSuccess;
}

}  // namespace wmles
