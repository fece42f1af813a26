#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

// Without viscosity the vortex is steady, and its pressure is (cos 2x + cos 2y) / 4.
TEST(OneProjection, FindsThePressureOfAVortex) {
  Experiment vortex(shipped_case("taylor_green", {"grid.cells=[64,32,1]", "flow.viscosity=0",
                                                  "time.step=0.01", "time.scheme=one-projection"}));
  const ArrayPart p = vortex.run(20)->fields_and_pressure().at("p");
  const auto error = [&](int i, int j) {
    return value_at(p, {i, j, 0}) -
           (std::cos(2 * vortex.grid.x.centre(i)) + std::cos(2 * vortex.grid.y.centre(j))) / 4;
  };
  for (int n = 0; n < 64 * 32; ++n) ASSERT_NEAR(error(n % 64, n / 64), error(0, 0), 0.01);
}

// With no lagged pressure the order would be 1. The first step has none, which costs only its
// square.
TEST(OneProjection, AdvectsAtSecondOrder) {
  const auto difference = [](double step) {
    const auto after = [&](const char* scheme) {
      return Experiment(shipped_case("channel_5200",
                                     {"grid.cells=[16,12,8]", "time.end=0.4", "subgrid.model=none",
                                      "wall.model=free-slip", "flow.viscosity=1e-9",
                                      fmt::format("time.step={}", step), scheme}))
          .run()
          .state();
    };
    return velocity_difference(after("time.scheme=one-projection"),
                               after("time.scheme=three-stage"));
  };
  EXPECT_NEAR(std::log2(difference(0.02) / difference(0.01)), 2, 0.15);
}

TEST(ParallelOneProjection, GivesWhatOneRankGives) {
  for (const char* name : {"channel_5200", "zpg"}) {
    const Settings settings = shipped_case(name, {"grid.cells=[48,16,6]", "subgrid.model=vreman"});
    ASSERT_EQ(settings.time.scheme, TimeScheme::kOneProjection);
    Experiment together(settings, true), alone(settings);
    EXPECT_LT(velocity_difference(together.run(10).state(), alone.run(10).state()), 1e-12) << name;
    EXPECT_LT(together->readings().divergence, 1e-12);
  }
}

}  // namespace
}  // namespace wmles::testing
