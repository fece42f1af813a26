#include <gtest/gtest.h>

#include "postprocess/apriori/least_squares.hpp"

namespace wmles::apriori {
namespace {

TEST(LeastSquares, FollowsRosenbrocksValleyToItsEnd) {
  const auto valley = [](const std::vector<double>& p) {
    return std::vector{10 * (p[1] - p[0] * p[0]), 1 - p[0]};
  };
  const std::vector<double> end = minimise_squares(valley, {-1.2, 1}).value_or(std::vector{0., 0.});
  EXPECT_NEAR(end[0], 1, 1e-9);
  EXPECT_NEAR(end[1], 1, 1e-9);
}

TEST(LeastSquares, FindsTheMinimumWhereResidualsRemain) {
  // The point of the parabola y = x^2 that is nearest to (3, 0) solves 2 x^3 + x = 3.
  const auto offset = [](const std::vector<double>& x) {
    return std::vector{x[0] - 3, x[0] * x[0]};
  };
  EXPECT_NEAR(minimise_squares(offset, {2}).value_or(std::vector{0.})[0], 1, 5e-7);
}

TEST(LeastSquares, GivesNothingForParametersThatTheResidualsDoNotDetermine) {
  for (const std::size_t count : {0, 1, 3}) {
    const auto sums = [&](const std::vector<double>& p) {
      return std::vector(count, p[0] + p[1] - 1);
    };
    EXPECT_FALSE(minimise_squares(sums, {0, 0})) << count;
  }
}

}  // namespace
}  // namespace wmles::apriori
