#include <gtest/gtest.h>

#include <cmath>

#include "numerics/roots.hpp"

namespace wmles {
namespace {

TEST(Roots, FalsePositionFindsACubeRootFromEitherSide) {
  const auto f = [](double x) { return x * x * x - 2; };
  EXPECT_NEAR(root_between(f, {0, f(0)}, {50, f(50)}, 1e-13), std::cbrt(2), 1e-12);
  EXPECT_NEAR(root_between(f, {50, f(50)}, {0, f(0)}, 1e-13), std::cbrt(2), 1e-12);
}

TEST(Roots, FalsePositionClosesInOnAJump) {
  const auto step = [](double x) { return x < 0.3 ? -1. : 1e6; };
  EXPECT_NEAR(root_between(step, {0, -1}, {1, 1e6}, 1e-10), 0.3, 1e-9);
}

TEST(Roots, ADipReachesZeroOnlyIfItsParabolaDoes) {
  for (const double least : {-1e-6, 1e-6}) {
    const auto f = [&](double x) { return (x - 0.3) * (x - 0.3) + least; };
    EXPECT_EQ(bottom_of_dip(f, {-1, f(-1)}, {0, f(0)}, {1, f(1)}).value <= 0, least < 0);
  }
}

}  // namespace
}  // namespace wmles
