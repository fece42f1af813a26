// What a step allocates and sends. The projection in docs/performance.md rests on these counts.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <new>

#include "solver/needs.hpp"
#include "solver/pressure/transpose.hpp"
#include "tests/solver/experiment.hpp"

namespace {

std::int64_t allocations = 0;

}  // namespace

#ifndef __SANITIZE_ADDRESS__  // which has its own
[[gnu::noinline]] void* operator new(std::size_t bytes) {
  ++allocations;
  if (void* memory = std::malloc(std::max<std::size_t>(bytes, 1))) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
  std::free(memory);
}
#endif

namespace wmles::testing {
namespace {

TEST(ParallelSteps, AllocateNothing) {
  const Words elaborate = {"subgrid.model=dynamic-smagorinsky", "wall.shape_factor=local"};
  for (const char* name : {"channel_5200", "apg_coleman_e", "zpg", "apg_power_law"}) {
    for (const Words& options : {Words{}, elaborate}) {
      const Settings settings =
          shipped_case(name, options + Words{"grid.cells=[48,16,6]", "statistics.start=0"});
      if (settings.uses_petsc() && !has_petsc()) continue;
      const std::int64_t at_start = allocations;
      Experiment flow(settings, true);
      flow.run(4);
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
        "channel_5200", {fmt::format("grid.cells=[{},{},{}]", n_x * p_x, n_y * p_y, n_z),
                         fmt::format("grid.size=[{},2,{}]", 0.02 * n_x * p_x, 0.02 * n_z),
                         "wall.model=no-slip", fmt::format("solver.x_ranks={}", p_x)});
    Experiment channel(settings, true);
    const Effort before = Effort::so_far();
    channel.run(1);
    const Effort step = Effort::so_far() - before;

    const int row = world.rank() / p_x;
    const int above = row < p_y - 1 ? 1 : 0, y_neighbours = above + (row > 0 ? 1 : 0);
    const int spectrum = n_x * (n_z + 2);
    // A stage sends four planes of velocity and pressure and two of bending. A step adds nu_t.
    constexpr int kStages = 4, kPlanes = kStages * (4 + 2) + 1;
    int messages = kPlanes * y_neighbours + kStages * 2 * (p_y - 1);
    int values = y_neighbours * (n_z + 2) * ((kPlanes - 8) * (n_x + 16) + 8 * (n_x + 8)) +
                 kStages * 2 * (p_y - 1) * 4 * whole_lines<double>((spectrum / 2 + p_y - 1) / p_y);
    if (p_x > 1) {
      const int group = planes_in_transpose(n_x * p_x, n_z, p_x, n_y);
      messages += kStages * (4 * n_y + 2 + 2 * above + 2 * (n_y / group) * (p_x - 1)) + 2;
      values += kStages * (10 * n_z * (5 * n_y + above) + 2 * n_y * spectrum / p_x * (p_x - 1)) +
                10 * n_z * n_y;
    }
    EXPECT_EQ(step.messages, messages) << p_x << "x" << p_y;
    EXPECT_EQ(step.bytes, 8 * values) << p_x << "x" << p_y;
  }
}

TEST(Layout, GivesABillionCellsTo4096Ranks) {
  const Settings settings = shipped_case("channel_5200", {"grid.cells=[2048,256,2048]"});
  const RankLayout layout = choose_layout(settings, ghosts_for(settings), 4096).value();
  EXPECT_EQ(layout.x, 64);
  EXPECT_EQ(layout.y, 64);
}

}  // namespace
}  // namespace wmles::testing
