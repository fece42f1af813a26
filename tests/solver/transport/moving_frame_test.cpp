#include <fmt/format.h>
#include <gtest/gtest.h>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

// The stream covers exactly one cell along x and two along z in a step, so nothing is left to move.
TEST(ParallelMovingFrame, HandsBackAWaveThatTravelsWithItUnchanged) {
  for (const int sense : {1, -1}) {
    Experiment flow(shipped_case("taylor_green",
                                 {"grid.cells=[16,6,8]", "grid.size=[1.6,2,0.4]",
                                  "flow.viscosity=0", "time.step=0.1", "time.scheme=moving-frame",
                                  "solver.advection=optimised", "wall.lower_velocity=[0,1]"}),
                    true);
    State state = flow.state();
    for (const char* name :
         {"velocity/u", "velocity/w", "running_mean/u", "running_mean/spanwise_velocity"})
      std::ranges::fill(state.at(name), sense);
    std::ranges::fill(state.at("velocity/v"), 0);
    const auto wave = [](int cell) { return 1e-7 * std::cos(M_PI * cell * 3 / 4); };
    for (int n = 0; n < 16 * 6 * 8; ++n) {
      state.at("velocity/w")[n] += wave(n % 16);
      state.at("velocity/u")[n] += wave(n / 16);
    }
    flow.restore(state);
    state = flow.run(3).state();
    for (int n = 0; n < 16 * 6 * 8; ++n) {
      ASSERT_NEAR(state.at("velocity/w")[n], sense + wave(n % 16 - 3 * sense), 1e-12);
      ASSERT_NEAR(state.at("velocity/u")[n], sense + wave(n / 16 - 6 * sense), 1e-12);
    }
  }
}

// With a closure whose constants do not depend on the scheme.
TEST(MovingFrame, TendsToTheSchemeAtRestAsTheStepShrinks) {
  for (const char* name : {"channel_5200", "zpg"}) {
    const auto difference = [&](double step) {
      const auto after = [&](const char* scheme) {
        return Experiment(shipped_case(name, {"grid.cells=[40,12,8]", "time.end=0.08",
                                              "subgrid.model=vreman", "solver.advection=optimised",
                                              fmt::format("time.step={}", step), scheme}))
            .run()
            .state();
      };
      return velocity_difference(after("time.scheme=moving-frame"),
                                 after("time.scheme=four-stage"));
    };
    EXPECT_GT(difference(0.02) / difference(0.005), 3) << name;
  }
}

TEST(MovingFrame, TakesFarLongerStepsAndKeepsMassAndFlowRate) {
  const auto start = [](const char* scheme) {
    return Experiment(shipped_case("channel_5200", {"grid.cells=[48,16,12]", scheme}));
  };
  Experiment moving = start("time.scheme=moving-frame"), at_rest = start("time.scheme=four-stage");
  EXPECT_GT(moving.run(20)->clock().time / at_rest.run(20)->clock().time, 3);
  EXPECT_LT(moving->readings().divergence, 1e-13);
  const std::vector<double> u = moving.state().at("velocity/u");
  double flux = 0;
  for (std::size_t n = 0; n < u.size(); ++n)
    flux += u[n] * moving.grid.y.width(static_cast<int>(n / 576)) / 576;
  EXPECT_NEAR(flux, 2, 1e-12);
}

// Walls that all move alike change only the observer. The intervals of these runs are about 1%.
TEST(MovingFrame, RestsWithTheClosureOfAGridAtRestWhereItCannotKeepPace) {
  const auto eddy_viscosity = [](const Words& words) {
    Experiment layer(shipped_case("zpg", Words{"grid.cells=[68,12,8]"} + words));
    return layer->results().eddy_viscosity(34, 2);
  };
  const double at_rest = eddy_viscosity({"time.scheme=four-stage"});
  EXPECT_LT(eddy_viscosity({}), 0.9 * at_rest);
  EXPECT_LT(eddy_viscosity({"time.step=1.1"}), 0.9 * at_rest);
  for (const char* short_step : {"time.cfl=1.3", "time.step=0.9"})
    EXPECT_EQ(eddy_viscosity({short_step, "time.scheme=moving-frame"}), at_rest) << short_step;
}

TEST(MovingFrame, GivesAChannelTheSameStressFromAnyFrame) {
  const auto friction = [](double x, double z) {
    return Experiment(
               shipped_case("channel_5200",
                            {"grid.cells=[48,24,24]", "time.end=300", "solver.precision=single",
                             fmt::format("wall.lower_velocity=[{},{}]", x, z),
                             fmt::format("wall.upper_velocity=[{},{}]", x, z),
                             fmt::format("flow.bulk_velocity={}", 1 + x)}))
        .run()
        ->results()
        .wall.cf[0];
  };
  const double at_rest = friction(0, 0);
  EXPECT_NEAR(friction(-1.7, 0) / at_rest, 1, 0.02);
  EXPECT_NEAR(friction(0.4, 0.12) / at_rest, 1, 0.04);
}

}  // namespace
}  // namespace wmles::testing
