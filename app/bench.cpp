#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "app/bench/cost.hpp"
#include "app/case_arguments.hpp"
#include "app/flag_checks.hpp"
#include "app/run/admission.hpp"
#include "app/run/on_all_ranks.hpp"
#include "numerics/vectorised.hpp"
#include "solver/needs.hpp"
#include "solver/simulation.hpp"

namespace wmles {

extern const char* const kBenchmarkCase;  ///< cases/benchmark.toml, which CMake compiles in

namespace {

constexpr int kWarmUpSteps = 3;

struct BenchOptions {
  std::optional<std::string> file;
  std::vector<std::string> overrides = {};
  double steps = 100;
  bool json = false;
};

Settings read_benchmark(const BenchOptions& options, const Communicator& world) {
  const std::string name = options.file.value_or("the benchmark");
  const auto read = [&](const Admission& admit) {
    return options.file ? read_case(name, options.overrides, admit)
                        : parse_case(kBenchmarkCase, name, options.overrides, admit);
  };
  Settings settings = admit_case(name, read, world).settings;
  settings.statistics.start = 0;
  settings.time.end = INFINITY;
  return settings;
}

/// The steps of a run, with its samples but without its files.
Cost time_steps(const Settings& settings, std::int64_t steps, const Communicator& world) {
  const std::unique_ptr<Simulation> simulation = make_simulation(settings, world);
  const auto advance = [&](std::int64_t count) {
    for (; count > 0; --count) {
      simulation->advance();
      if (simulation->clock().due_every(settings.statistics.every_steps)) simulation->readings();
    }
  };
  simulation->initialise();
  advance(kWarmUpSteps);
  const Effort before = Effort::so_far();
  const double start = simulation->clock().time;
  advance(steps);
  Cost cost = share_out(Effort::so_far() - before, steps, settings, world);
  cost.seconds_per_time = 1e-9 * cost.total().nanoseconds * settings.cell_count() * steps /
                          (simulation->clock().time - start);
  return cost;
}

void print_benchmark(const Settings& settings, const Cost& cost, MachineLimits limits, int ranks,
                     bool as_json) {
  const char* instruction_set =
      std::array{"baseline", "AVX2", "AVX-512"}[static_cast<int>(instructions())];
  const char* precision = settings.solver.precision == Precision::kSingle ? "single" : "double";
  const RankLayout layout = choose_layout(settings, ghosts_for(settings), ranks).value();
  if (!as_json) {
    fmt::print("{}×{}×{} cells on {}×{} ranks (x by y), {} precision, {} instructions\n\n{}\n",
               settings.grid.cells[0], settings.grid.cells[1], settings.grid.cells[2], layout.x,
               layout.y, precision, instruction_set, cost_table(cost, limits));
    fmt::print(
        "A unit of simulated time takes {:.3g} s.\n"
        "Times are measured. Operations are counted, and so are bytes: the least that must pass to "
        "and from memory.\n"
        "The limits are what the ranks together reach: {:.1f} GB/s in a[i] += b[i], and {:.0f} "
        "Gflop/s in a = a b + c.\n"
        "In a step the busiest sends {:.0f} messages, {:.0f} kB in all, and joins {:.1f} "
        "reductions.\n",
        cost.seconds_per_time, limits.bytes, limits.operations, cost.messages,
        cost.message_bytes / 1e3, cost.reductions);
    return;
  }
  nlohmann::ordered_json json = {{"cells", settings.grid.cells},
                                 {"ranks", ranks},
                                 {"precision", precision},
                                 {"instructions", instruction_set},
                                 {"ns_per_cell_step", cost.total().nanoseconds},
                                 {"seconds_per_unit_time", cost.seconds_per_time},
                                 {"bandwidth_gb_per_s", limits.bytes},
                                 {"peak_gflop_per_s", limits.operations},
                                 {"messages_per_step", cost.messages},
                                 {"message_bytes_per_step", cost.message_bytes},
                                 {"reductions_per_step", cost.reductions}};
  for (int phase = 0; phase < kPhaseCount; ++phase) {
    std::string name = phase_name(phase);
    std::replace(name.begin(), name.end(), ' ', '_');
    json["phases"][name] = {{"ns_per_cell_step", cost.phases[phase].nanoseconds},
                            {"bytes_per_cell_step", cost.phases[phase].bytes},
                            {"flop_per_cell_step", cost.phases[phase].operations}};
  }
  fmt::print("{}\n", json.dump(2));
}

}  // namespace

Action bench_command(Arguments& arguments) {
  const auto options = std::make_shared<BenchOptions>();
  arguments.optional("case", options->file, "A case file; by default a channel on 128×48×64 cells");
  declare_overrides(arguments, options->overrides);
  arguments.optional("--steps", options->steps, "How many steps to time; 100 by default");
  arguments.flag("--json", options->json, "Prints JSON");
  return [options] {
    return on_all_ranks([&](const Communicator& world) {
      const int steps = whole_number("--steps", options->steps, 1, 1e9);
      const Settings settings = read_benchmark(*options, world);
      const Cost cost = time_steps(settings, steps, world);
      const MachineLimits limits = measure_machine_limits(world, settings.value_bytes());
      if (world.is_root()) print_benchmark(settings, cost, limits, world.size(), options->json);
      return kSuccess;
    });
  };
}

}  // namespace wmles
