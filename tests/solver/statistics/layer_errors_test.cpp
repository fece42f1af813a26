#include "solver/statistics/layer_errors.hpp"

#include <gtest/gtest.h>

#include <random>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

// U = 1 - |1 - y|^n has theta = n / ((n + 1)(2n + 1)) and H = 2 + 1/n. Here n jitters about 2.
TEST(LayerErrors, FollowFromTheScatterOfTheProfile) {
  const Settings settings = shipped_case("poiseuille", {"grid.cells=[4,64,1]"});
  const Grid grid(settings);
  constexpr int kSamples = 400, kTrials = 20;
  constexpr double kJitter = 0.02;
  std::mt19937 random(1);
  std::normal_distribution<double> exponent(2, kJitter);
  const Stations one(1);
  std::vector<Results::Wall> walls(kTrials);
  for (int trial = 0; trial < kTrials; ++trial) {
    LayerErrors errors(settings, grid, one);
    MeanFlow flow(one, 64);
    for (int sample = 0; sample < kSamples; ++sample) {
      const double n = exponent(random);
      for (int j = 0; j < 64; ++j) flow.u(0, j) = 1 - std::pow(std::abs(1 - grid.y.centre(j)), n);
      errors.add_stress(std::vector{1.0}, 1);
      errors.add_profiles(flow, 1);
    }
    errors.describe(walls[trial]);
  }
  const auto per_exponent = [&](std::vector<double> Results::Wall::*errors) {
    double sum = 0;
    for (const Results::Wall& wall : walls) sum += (wall.*errors)[0];
    return sum / kTrials / (1.96 * kJitter / std::sqrt(kSamples));
  };
  EXPECT_NEAR(per_exponent(&Results::Wall::shape_factor_error) / (1.0 / 4), 1, 0.2);
  EXPECT_NEAR(per_exponent(&Results::Wall::momentum_thickness_error) / (7.0 / 225), 1, 0.2);
  EXPECT_NEAR(per_exponent(&Results::Wall::beta_error) / (1.0 / 9), 1, 0.2);  // beta = -1/(n + 1)
  EXPECT_EQ(per_exponent(&Results::Wall::damping_length_error), 0);
}

}  // namespace
}  // namespace wmles::testing
