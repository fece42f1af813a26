#include "postprocess/convergence.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace wmles {
namespace {

Convergence judge(const std::vector<Estimate>& results) { return judge_convergence(results, 0.03); }

TEST(Convergence, AddsIndependentErrorsInQuadrature) {
  const Estimate change =
      change_between(Estimate{-2, 0.06}, Estimate{-1.9, 0.08}).value_or(Estimate{});
  EXPECT_NEAR(change.value, 0.05, 1e-15);
  EXPECT_NEAR(change.error, 0.05, 1e-15);
}

TEST(Convergence, IsClaimedOnlyWhereThreeGridsAgreeBeyondTheirNoise) {
  EXPECT_TRUE(judge({{2, 0}, {1.01, 0.003}, {1, 0.003}, {1.005, 0.003}}).converged);
  EXPECT_FALSE(judge({{1, 0}, {1, 0}}).converged);
  EXPECT_TRUE(judge({{1, 0.05}, {1, 0.05}, {1, 0.05}}).verdict.starts_with("not shown"));
  EXPECT_TRUE(judge({{1, 0}, {1.02, 0}, {1.04, 0}}).verdict.starts_with("none"));
  EXPECT_FALSE(judge({{0, 0}, {0, 0}, {0, 0}}).converged);
}

}  // namespace
}  // namespace wmles
