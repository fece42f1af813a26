#include <fmt/format.h>
#include <gtest/gtest.h>

#include "solver/needs.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// After 20 steps, every layout of the ranks must have the field and the statistics of one rank.
void expect_same_on_all_layouts(const std::string& name, Words overrides) {
  overrides = overrides + Words{"statistics.start=0", "solver.precision=double"};
  State alone;
  Results expected;
  {
    Experiment serial(shipped_case(name, overrides));
    alone = serial.run(20).state();
    expected = serial->results();
  }
  const Communicator world = Communicator::world();
  for (int x_ranks = 1; x_ranks <= world.size(); ++x_ranks) {
    if (world.size() % x_ranks != 0) continue;
    Experiment spread(
        shipped_case(name, overrides + Words{fmt::format("solver.x_ranks={}", x_ranks)}), true);
    const State state = spread.run(20).state();
    const double difference = velocity_difference(state, alone);
    const double divergence = spread->readings().divergence;
    if (world.is_root()) {
      fmt::print("  {}x{} ranks: difference {:.2g}, divergence {:.2g}\n", x_ranks,
                 world.size() / x_ranks, difference, divergence);
    }
    EXPECT_LT(difference, 1e-10);
    EXPECT_LT(divergence, 1e-10);
    const Results results = spread->results();
    for (const int s : results.u.stretch().each()) {
      ASSERT_NEAR(results.total_stress(s, 5), expected.total_stress(s, 5), 1e-12);
      ASSERT_NEAR(results.p(s, 5), expected.p(s, 5), 1e-10);
    }
    for (std::size_t n = 0; alone.contains("temperature") && n < alone.at("temperature").size();
         ++n)
      ASSERT_NEAR(state.at("temperature")[n], alone.at("temperature")[n], 1e-10);
    for (std::size_t s = 0; s < expected.wall.heat_flux.size(); ++s)
      ASSERT_NEAR(results.wall.heat_flux[s], expected.wall.heat_flux[s], 1e-11);
    using Wall = Results::Wall;
    for (const auto curve : {&Wall::cf, &Wall::cf_error, &Wall::outside_range,
                             &Wall::momentum_thickness, &Wall::momentum_thickness_error}) {
      for (std::size_t s = 0; s < expected.wall.x.size(); ++s)
        ASSERT_NEAR((results.wall.*curve)[s], (expected.wall.*curve)[s], 1e-11);
    }
    for (int n = 0; n < kBudgetTerms && results.budget.averaging_time > 0; ++n)
      EXPECT_NEAR(results.budget.terms[n][5], expected.budget.terms[n][5], 1e-12)
          << kBudgetNames[n];
  }
}

/// Options with state or communication of their own, and a matching height beyond the wall's rank.
const Words kElaborate = {"subgrid.model=dynamic-smagorinsky", "wall.shape_factor=local",
                          "wall.filter_time=0.5", "wall.matching_height=0.5"};

TEST(ParallelChannel, DoesNotDependOnTheRanks) {
  expect_same_on_all_layouts("channel_5200", {"grid.cells=[35,23,21]", "output.budget=true"});
}

TEST(ParallelHeat, DoesNotDependOnTheRanksOverAnyWall) {
  const Words surface = {
      "heat.prandtl=0.71", "heat.wall_temperature=sin(x)", "wall.roughness=0.01*sin(x)^2",
      "wall.transpiration=0.01*sin(2*pi*(x/6.4 + z/2.4) - t)", "wall.matching_height=0.5"};
  expect_same_on_all_layouts("channel_5200", surface + Words{"grid.cells=[14,6,5]"});
  expect_same_on_all_layouts("zpg",
                             surface + Words{"grid.size=[12,4,2.4]", "grid.cells=[38,13,5]"});
}

TEST(ParallelChannel, DoesNotDependOnTheRanksWithOnePlaneEach) {
  expect_same_on_all_layouts("channel_5200", kElaborate + Words{"grid.cells=[14,6,5]"});
}

// The hyperviscosity acts on these cells, and the widest stencil reaches past the next rank.
TEST(ParallelChannel, DoesNotDependOnTheRanksWithWideStencils) {
  expect_same_on_all_layouts("channel_5200", {"grid.cells=[14,6,5]", "grid.size=[1,2,0.4]"});
}

TEST(ParallelBoundaryLayer, DoesNotDependOnTheRanksWhereTheClosureVariesAlongX) {
  expect_same_on_all_layouts("zpg", {"grid.cells=[150,17,9]", "grid.size=[14,4,0.6]"});
}

TEST(ParallelBoundaryLayer, DoesNotDependOnTheRanksWhenSwept) {
  expect_same_on_all_layouts("bubble_coleman_c35", {"grid.cells=[75,17,10]"});
}

TEST(ParallelBoundaryLayer, DoesNotDependOnTheRanks) {
  expect_same_on_all_layouts(
      "apg_coleman_e", kElaborate + Words{"grid.cells=[75,17,9]", "inflow.recycle_distance=5"});
}

TEST(ParallelBoundaryLayer, DoesNotDependOnTheRanksWhenStretched) {
  if (!has_petsc()) GTEST_SKIP() << "built without PETSc";
  expect_same_on_all_layouts("apg_power_law", {"grid.cells=[75,17,9]"});
}

TEST(ParallelCurvedWall, DoesNotDependOnTheRanks) {
  expect_same_on_all_layouts("hill_10595",
                             {"grid.cells=[75,13,9]", "wall.roughness=0.002*sin(x)^2"});
  expect_same_on_all_layouts("bump_gaussian",
                             {"grid.cells=[75,17,9]", "grid.x_stretch=1.5", "wall.model=duprat"});
}

TEST(ParallelRestart, ContinuesBitForBit) {
  for (const char* name : {"channel_5200", "apg_coleman_e", "zpg"}) {
    const std::array size = shipped_case(name).grid.size;
    const Words narrow = {fmt::format("grid.size=[{},{},{}]", size[0], size[1], size[2] / 60)};
    for (const Words& options : {Words{"solver.precision=single"}, kElaborate, narrow}) {
      const Settings settings =
          shipped_case(name, options + Words{"grid.cells=[48,14,8]", "statistics.start=0"});
      Experiment unbroken(settings, true), continued(settings, true);
      continued.restore(unbroken.run(13).state());
      EXPECT_TRUE(continued.run(14).state() == unbroken.run(14).state())
          << name << " " << options[0];
    }
  }
}

TEST(ParallelRestart, ContinuesBitForBitOverACurvedWall) {
  for (const char* name : {"hill_10595", "bump_gaussian"}) {
    const Settings settings = shipped_case(
        name, {"grid.cells=[90,14,8]", "statistics.start=0", "wall.averaging_time=0.02"});
    Experiment unbroken(settings, true), continued(settings, true);
    continued.restore(unbroken.run(7).state());
    EXPECT_TRUE(continued.run(8).state() == unbroken.run(8).state()) << name;
  }
}

TEST(Decomposition, SharesCoverEverythingEvenly) {
  for (int total = 1; total < 40; ++total) {
    for (int parts = 1; parts <= total; ++parts) {
      int next = 0;
      for (int part = 0; part < parts; ++part) {
        const Range share = share_of(total, parts, part);
        EXPECT_EQ(share.begin, next);
        EXPECT_LT(std::abs(share.count - 1.0 * total / parts), 1);
        next = share.end();
      }
      EXPECT_EQ(next, total);
    }
  }
}

}  // namespace
}  // namespace wmles::testing
