// Each law against values from outside the library.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <map>

#include "wmles/wallmodel.hpp"

namespace wmles {
namespace {

TEST(Laws, MatchIndependentQuadratureAndBisection) {
  const std::array<double, 6> velocity{0.83, 0.79, 0.62, 0.41, 0.31, 0.45};
  const std::array<WallConditions, 6> conditions{{{0.1, 8e-06, 1.26, 1.0, -0.0017, 0.09},
                                                  {0.1, 0.0001, 1.41, 1.0, -0.00295, 0.12},
                                                  {0.02, 5.5e-06, 1.38, 0.2, 0.0, 0.026},
                                                  {0.66, 0.0002857, 1.655, 6.7, 0.002065, 1.64},
                                                  {0.85, 0.0002857, 1.85, 8.46, 0.0007, 2.53},
                                                  {0.005, 5e-05, 1.35, 1.0, 0.0, 0.1}}};
  const std::map<std::string, std::array<double, 6>> friction_velocity{
      {"griffin-fu",
       {0.040167325, 0.052703432, 0.036153186, 0.028172007, 0.022340196, 0.068987383}},
      {"cabot", {0.040773836, 0.053075462, 0.036273852, 0.0268433, 0.020371616, 0.069713025}},
  };
  for (const auto& [name, expected] : friction_velocity) {
    const WallModel model(name);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      EXPECT_NEAR(model.solve(velocity[i], conditions[i]).friction_velocity / expected[i], 1, 1e-6)
          << name << ", point " << i;
    }
  }
}

TEST(Laws, CabotsJoinedIntegralsMatchTheMidpointRule) {
  const int steps = 200000;
  for (const double top : {3., 30., 500., 20000.}) {  // in wall units
    const double dy = top / steps;
    double u = 0, integral = 0, square_integral = 0;
    for (int i = 0; i < steps; ++i) {
      const double y = (i + 0.5) * dy;
      const double du = dy / (1 + 0.41 * y * std::pow(1 - std::exp(-y / 17), 2));
      integral += (u + du / 2) * dy;
      square_integral += std::pow(u + du / 2, 2) * dy;
      u += du;
    }
    const JoinedLayer layer = WallModel("cabot").join({u, 40, 1, 1}, {top, 1});
    EXPECT_NEAR(layer.inner_velocity_integral / integral, 1, 1e-4);
    EXPECT_NEAR(layer.inner_square_integral / square_integral, 1, 1e-4);
  }
}

TEST(GriffinFu, HoldsItsInputsInRangeUnlessExtrapolated) {
  const auto solve = [](double shape_factor, bool extrapolate) {
    WallModelOptions options;
    options.extrapolate = extrapolate;
    return WallModel("griffin-fu", options).solve(0.8, {0.1, 5e-5, shape_factor, 1});
  };
  EXPECT_FALSE(solve(1.91, false).outside_range);
  EXPECT_TRUE(solve(2.5, false).outside_range);
  EXPECT_EQ(solve(2.5, false).friction_velocity, solve(1.91, false).friction_velocity);
  const WallSolution bare = solve(2.5, true);
  EXPECT_NEAR(bare.damping_length,
              45.2 - 11.8 * 2.5 - 0.993 * std::log(bare.friction_velocity / 5e-5), 1e-6);
  EXPECT_EQ(solve(5, true).damping_length, 1);
}

}  // namespace
}  // namespace wmles
