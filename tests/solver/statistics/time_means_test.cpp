#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// Nothing holds the fluid back, so U = 2 t.
Settings accelerating(const Words& overrides) {
  return shipped_case("poiseuille", Words{"flow.viscosity=0", "flow.pressure_gradient=2",
                                          "wall.model=free-slip", "grid.cells=[4,4,2]"} +
                                        overrides);
}

TEST(TimeMeans, AreExactForALinearSignalHoweverItIsSampled) {
  std::mt19937 random(5);
  std::uniform_real_distribution uniform(0.0, 1.0);
  for (int trial = 0; trial < 30; ++trial) {
    const double start = trial < 3 ? 0 : uniform(random), end = start + 0.1 + uniform(random);
    Words words = {fmt::format("statistics.start={}", start), fmt::format("time.end={}", end),
                   fmt::format("statistics.every_steps={}", 1 + random() % 60)};
    if (trial % 2 == 0) words.emplace_back("time.step=0.01");
    const Results results = Experiment(accelerating(words)).run()->results();
    EXPECT_NEAR(results.averaging_time, end - start, 1e-12) << trial;
    EXPECT_NEAR(results.u(0, 1), start + end, 1e-12) << trial;
  }
}

TEST(TimeMeans, OfTheWallStressAreOfSecondOrder) {
  // The walls take what the gradient gives and the flow does not keep.
  Experiment flow(shipped_case(
      "poiseuille", {"grid.cells=[4,8,1]", "statistics.start=0", "time.end=2", "time.step=0.02"}));
  const double stress = std::pow(flow.run()->results().wall.friction_velocity[0], 2);
  EXPECT_NEAR(stress / (0.3 - flow->readings().bulk_velocity / 2), 1, 1e-4);
}

TEST(TimeMeans, DoNotDependOnWhenTheyAreAskedFor) {
  const Settings settings = shipped_case(
      "channel_5200", {"grid.cells=[12,12,8]", "statistics.start=0.4", "output.spectra=true"});
  Experiment left_alone(settings), asked(settings);
  for (int step = 0; step < 23; ++step) asked.run(1)->results();
  EXPECT_TRUE(asked.state() == left_alone.run(23).state());
}

TEST(InviscidChannel, AcceleratesForAsLongAsItIsAsked) {
  Experiment flow(accelerating({"time.end=500", "grid.size=[4000,2,2]"}));
  EXPECT_NEAR(flow.run()->readings().bulk_velocity, 1000, 1e-8);
}

}  // namespace
}  // namespace wmles::testing
