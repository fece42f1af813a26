#include <gtest/gtest.h>

#include "numerics/interpolate.hpp"

namespace wmles {
namespace {

TEST(Interpolate, IsLinearBetweenPointsAndConstantBeyondThem) {
  const std::vector<double> x{0, 1, 3}, values{2, 4, 0};
  EXPECT_EQ(interpolate(x, values, -1), 2);
  EXPECT_EQ(interpolate(x, values, 2.5), 1);
  EXPECT_EQ(interpolate(x, values, 4), 0);
}

}  // namespace
}  // namespace wmles
