#include <gtest/gtest.h>

#include <cmath>

#include "numerics/quadrature.hpp"

namespace wmles {
namespace {

TEST(Quadrature, EightPointsAreExactUpToTheFifteenthPower) {
  for (int n = 0; n <= 15; ++n) {
    const double exact = (std::pow(2, n + 1) - 1) / (n + 1);
    EXPECT_NEAR(gauss([n](double x) { return std::pow(x, n); }, 1, 2), exact, 1e-14 * exact) << n;
  }
}

}  // namespace
}  // namespace wmles
