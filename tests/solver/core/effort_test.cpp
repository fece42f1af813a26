// What a step allocates and sends. The projection in docs/performance.md rests on these counts.
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <malloc.h>

#include <cstdlib>
#include <new>

#include "solver/mesh/aligned_vector.hpp"
#include "solver/needs.hpp"
#include "solver/pressure/transpose.hpp"
#include "tests/solver/experiment.hpp"

namespace {

std::int64_t allocations = 0, held_bytes = 0, most_held_bytes = 0;

}  // namespace

#ifndef __SANITIZE_ADDRESS__  // which has its own
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  ++allocations;
  void* memory = std::malloc(std::max<std::size_t>(bytes, 1));
  if (memory == nullptr) throw std::bad_alloc();
  held_bytes += static_cast<std::int64_t>(malloc_usable_size(memory));
  most_held_bytes = std::max(most_held_bytes, held_bytes);
  return memory;
}
[[gnu::noinline]] void operator delete(void* memory) noexcept {
  held_bytes -= static_cast<std::int64_t>(malloc_usable_size(memory));
  std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
  operator delete(memory);
}
#endif

namespace wmles::testing {
namespace {

TEST(ParallelSteps, AllocateNothing) {
  const Words elaborate = {"subgrid.model=dynamic-smagorinsky", "wall.shape_factor=local",
                           "heat.prandtl=0.71", "heat.wall_temperature=1"};
  for (const char* name : {"channel_5200", "apg_coleman_e", "zpg", "apg_power_law", "hill_10595"}) {
    for (const Words& options : {Words{}, elaborate}) {
      if (name == std::string("hill_10595") && !options.empty()) continue;  // they are refused

      const Settings settings =
          shipped_case(name, options + Words{"grid.cells=[48,16,6]", "statistics.start=0"});
      if (settings.uses_petsc() && !has_petsc()) continue;
      const std::int64_t at_start = allocations;
      Experiment flow(settings, true);
      flow.run(6);  // past the first update of the means, which sizes a buffer
      if (allocations == at_start) GTEST_SKIP() << "allocations cannot be counted in this build";
      const std::int64_t before = allocations;
      flow.run(12);
      EXPECT_EQ(allocations - before, 0) << name << " " << options.size();
    }
  }
}

TEST(ParallelSteps, SendWhatTheCostModelSays) {
  const Communicator world = Communicator::world();
  for (int p_x = 1; p_x <= world.size(); ++p_x) {
    const int p_y = world.size() / p_x;
    if (p_x * p_y != world.size()) continue;
    const int n_x = 32, n_y = 4, n_z = 8 * p_x - 2;  // so that the modes deal out evenly
    const Settings settings = shipped_case(
        "channel_5200",
        {fmt::format("grid.cells=[{},{},{}]", n_x * p_x, n_y * p_y, n_z),
         fmt::format("grid.size=[{},2,{}]", 0.02 * n_x * p_x, 0.02 * n_z), "wall.model=no-slip",
         "time.scheme=moving-frame", "time.step=0.02", fmt::format("solver.x_ranks={}", p_x)});
    Experiment channel(settings, true);
    const Effort before = Effort::so_far();
    channel.run(1);
    const Effort step = Effort::so_far() - before;

    const int row = world.rank() / p_x;
    const int above = row < p_y - 1 ? 1 : 0, y_neighbours = above + (row > 0 ? 1 : 0);
    const int spectrum = n_x * (n_z + 2);
    // The velocity travels six times a step, and each of two projections sends one more plane.
    // The step adds nu_t, and two shorter planes of bending in one message.
    constexpr int kLong = 6 * 3 + 2 + 1, kShort = 2;
    int messages = (kLong + 1) * y_neighbours + 2 * 2 * (p_y - 1);
    int values = y_neighbours * (n_z + 2) * (kLong * (n_x + 16) + kShort * (n_x + 8)) +
                 2 * 2 * (p_y - 1) * 4 * whole_lines<double>((spectrum / 2 + p_y - 1) / p_y);
    if (p_x > 1) {
      const int group = planes_in_transpose(n_x * p_x, n_z, p_x, n_y);
      messages +=
          4 * (p_y > 1 ? 6 : 2) + 8 + 2 * (4 * n_y + 2 + 2 * above + 2 * (n_y / group) * (p_x - 1));
      values += 10 * n_z * (26 * n_y + 2 * above) + 2 * 2 * n_y * spectrum / p_x * (p_x - 1);
    }
    EXPECT_EQ(step.messages, messages) << p_x << "x" << p_y;
    EXPECT_EQ(step.bytes, 8 * values) << p_x << "x" << p_y;
  }
}

// At a fixed block, a longer wall may add only fixed tables: of the grid, and of the top.
TEST(ParallelSteps, KeepAndAnalyseOnlyTheirOwnStretch) {
  const Communicator world = Communicator::world();
  if (world.size() < 4) GTEST_SKIP() << "it needs a longer wall than that of two ranks";
  constexpr int kCells = 88;
  const auto counts = [&](int ranks) {
    const Communicator group = world.split(world.rank() / ranks);
    const Settings settings = shipped_case(
        "zpg", {fmt::format("grid.cells=[{},12,94]", kCells * ranks),
                fmt::format("grid.size=[{},4.5,12]", 14 * ranks),
                fmt::format("solver.x_ranks={}", ranks), "statistics.start=0", "time.step=0.1"});
    const std::int64_t before = held_bytes;
    const std::unique_ptr<Simulation> flow = make_simulation(settings, group);
    flow->initialise();
    most_held_bytes = held_bytes;
    const Effort start = Effort::so_far();
    for (int step = 0; step < 50; ++step) flow->advance();
    flow->readings();
    const Effort effort = Effort::so_far() - start;
    return std::array{world.maximum((most_held_bytes - before) / 8.0),
                      world.maximum(1.0 * effort.reductions),
                      world.maximum(1.0 * effort.reduced_bytes)};
  };
  const auto of_two = counts(2), of_all = counts(world.size());
  const double held = (of_all[0] - of_two[0]) / (kCells * (world.size() - 2));
  if (world.is_root()) fmt::print("  {:.1f} numbers held for each added station\n", held);
  EXPECT_LT(held, 8);
  EXPECT_EQ(of_all[1], of_two[1]);
  EXPECT_EQ(of_all[2], of_two[2]);
}

TEST(Layout, GivesABillionCellsTo4096Ranks) {
  const Settings settings = shipped_case("channel_5200", {"grid.cells=[2048,256,2048]"});
  const RankLayout layout = choose_layout(settings, ghosts_for(settings), 4096).value();
  EXPECT_EQ(layout.x, 64);
  EXPECT_EQ(layout.y, 64);
}

}  // namespace
}  // namespace wmles::testing
