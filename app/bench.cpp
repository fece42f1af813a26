#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "app/bench/cost.hpp"
#include "app/case_arguments.hpp"
#include "app/run/on_all_ranks.hpp"
#include "io/input_error.hpp"
#include "io/run/together.hpp"
#include "solver/bandwidth.hpp"
#include "solver/simulation.hpp"
#include "wallmodel/vectorised.hpp"

namespace wmles {
namespace {

/// That of cases/benchmark.toml, which an installed program could not be sure to find.
constexpr const char* kBenchmarkChannel = R"(
flow = { viscosity = 8e-6, bulk_velocity = 1.0 }
grid = { size = [12.8, 2.0, 4.8], cells = [128, 48, 64] }
)";
constexpr int kWarmUpSteps = 3;

struct BenchOptions {
  std::optional<std::string> file;
  std::vector<std::string> overrides = {};
  double steps = 100;
  bool json = false;
};

Settings read_benchmark(const BenchOptions& options, const Communicator& world) {
  if (!(options.steps >= 1 && options.steps <= 1e9) || options.steps != std::floor(options.steps)) {
    throw InputError(
        fmt::format("--steps is {}. Give a whole number from 1 to 1e9.", options.steps));
  }
  const double share_here = 1.0 * world.count_on_this_machine() / world.size();
  Settings settings;
  together(world, [&] {
    const auto fits = [&](const Settings& keys) { enforce_memory(keys, share_here); };
    settings =
        (options.file ? read_case(*options.file, options.overrides, fits)
                      : parse_case(kBenchmarkChannel, "the benchmark", options.overrides, fits))
            .settings;
    enforce_pressure_solver(settings);
    enforce_layout(settings, world.size());
  });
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
      if (simulation->clock().step % settings.statistics.every_steps == 0) simulation->snapshot();
    }
  };
  simulation->initialise();
  advance(kWarmUpSteps);
  const Effort before = Effort::so_far();
  advance(steps);
  return share_out(Effort::so_far() - before, steps, settings, world);
}

void print_benchmark(const Settings& settings, const Cost& cost, double bandwidth, int ranks,
                     bool as_json) {
  const char* instruction_set =
      std::array{"baseline", "AVX2", "AVX-512"}[static_cast<int>(instructions())];
  const char* precision = settings.solver.precision == Precision::kSingle ? "single" : "double";
  const RankLayout layout = choose_layout(settings, ranks).value();
  if (!as_json) {
    fmt::print("{}×{}×{} cells on {}×{} ranks (x by y), {} precision, {} instructions\n\n{}\n",
               settings.grid.cells[0], settings.grid.cells[1], settings.grid.cells[2], layout.x,
               layout.y, precision, instruction_set, cost_table(cost, bandwidth));
    fmt::print(
        "Times are measured. Bytes are counted: the least that must pass to and from memory.\n"
        "The ranks together reach {:.1f} GB/s in a[i] += b[i].\n"
        "In a step the busiest sends {:.0f} messages, {:.0f} kB in all, and joins {:.1f} "
        "reductions.\n",
        bandwidth, cost.messages, cost.message_bytes / 1e3, cost.reductions);
    return;
  }
  nlohmann::ordered_json json = {{"cells", settings.grid.cells},
                                 {"ranks", ranks},
                                 {"precision", precision},
                                 {"instructions", instruction_set},
                                 {"ns_per_cell_step", cost.total_nanoseconds()},
                                 {"bandwidth_gb_per_s", bandwidth},
                                 {"messages_per_step", cost.messages},
                                 {"message_bytes_per_step", cost.message_bytes},
                                 {"reductions_per_step", cost.reductions}};
  for (int phase = 0; phase < kPhaseCount; ++phase) {
    std::string name = phase_name(phase);
    std::replace(name.begin(), name.end(), ' ', '_');
    json["phases"][name] = {{"ns_per_cell_step", cost.nanoseconds[phase]},
                            {"bytes_per_cell_step", cost.bytes[phase]}};
  }
  fmt::print("{}\n", json.dump(2));
}

}  // namespace

Action bench_command(Arguments& arguments) {
  const auto options = std::make_shared<BenchOptions>();
  arguments.optional("case", options->file, "A case file; by default a channel on 128×48×64 cells");
  arguments.optional("--set", options->overrides,
                     "Changes a key, as section.key=value; may be repeated");
  arguments.optional("--steps", options->steps, "How many steps to time; 100 by default");
  arguments.flag("--json", options->json, "Prints JSON");
  return [options] {
    return on_all_ranks([&](const Communicator& world) {
      const Settings settings = read_benchmark(*options, world);
      const Cost cost = time_steps(settings, static_cast<std::int64_t>(options->steps), world);
      const double bandwidth = measure_bandwidth(world);
      if (world.is_root()) print_benchmark(settings, cost, bandwidth, world.size(), options->json);
      return kSuccess;
    });
  };
}

}  // namespace wmles
