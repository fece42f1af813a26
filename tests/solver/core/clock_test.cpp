#include "solver/core/clock.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

namespace wmles::testing {
namespace {

TEST(Clock, FixedStepsEndOnTheTimesThatAUserWouldWrite) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 50; ++trial) {
    const int digits = 1 + random() % 999, exponent = static_cast<int>(random() % 16) - 12;
    const auto steps = [&](int count) {
      return std::stod(fmt::format("{}e{}", count * digits, exponent));
    };
    const Settings::Time settings{.end = steps(1000), .step = steps(1)};
    Clock clock;
    for (int count = 1; count <= 1000; ++count) {
      clock.tick(settings, 0);
      ASSERT_EQ(clock.time, steps(count));
      ASSERT_EQ(clock.dt, settings.step);
    }
  }
}

TEST(Clock, CutsTheLastStepShortButLeavesNoSliver) {
  Clock clock{.time = 0.05};
  clock.tick({.end = 1, .step = 0.7}, 0);
  EXPECT_DOUBLE_EQ(clock.time, 0.75);
  clock.tick({.end = 1}, 0.4);
  EXPECT_EQ(clock.time, 1);
  EXPECT_DOUBLE_EQ(clock.dt, 0.25);
  clock.tick({.end = 2}, 1 - 1e-9);
  EXPECT_EQ(clock.time, 2);
  EXPECT_EQ(clock.step, 3);
}

}  // namespace
}  // namespace wmles::testing
