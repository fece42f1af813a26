// Each law against values from outside the library.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <map>

#include "wmles/wallmodel.hpp"

namespace wmles {
namespace {

/// U+ of a model, in wall units.
double velocity_plus(const WallModel& model, double y_plus, double damping_length,
                     double alpha = 0) {
  return model.velocity(y_plus, {1, damping_length}, {y_plus, 1, 1.4, 1000, alpha, 100});
}

double intercept(const WallModel& model, double kappa, double damping_length) {
  return velocity_plus(model, 1e8, damping_length) - std::log(1e8) / kappa;
}

double friction_velocity(const std::string& name, double velocity, const WallConditions& conditions,
                         const WallModelOptions& options = {}) {
  return WallModel(name, options).solve(velocity, conditions).friction_velocity;
}

TEST(Laws, MatchIndependentQuadratureAndBisection) {
  const std::array<double, 6> velocity{0.83, 0.79, 0.62, 0.41, 0.31, 0.45};
  const std::array<WallConditions, 6> conditions{{{0.1, 8e-06, 1.26, 1.0, -0.0017, 0.09},
                                                  {0.1, 0.0001, 1.41, 1.0, -0.00295, 0.12},
                                                  {0.02, 5.5e-06, 1.38, 0.2, 0.0, 0.026},
                                                  {0.66, 0.0002857, 1.655, 6.7, 0.002065, 1.64},
                                                  {0.85, 0.0002857, 1.85, 8.46, 0.0007, 2.53},
                                                  {0.005, 5e-05, 1.35, 1.0, 0.0, 0.1}}};
  const std::map<std::string, std::array<double, 6>> expectations{
      {"griffin-fu",
       {0.040167325, 0.052703432, 0.036153186, 0.028172007, 0.022340196, 0.068987383}},
      {"griffin-fu-alpha",
       {0.040668601, 0.05283126, 0.036329541, 0.029016226, 0.021695752, 0.069097667}},
      {"griffin-fu-beta",
       {0.04029871, 0.053085839, 0.036224197, 0.029537143, 0.022251078, 0.069062242}},
      {"cabot", {0.040773836, 0.053075462, 0.036273852, 0.0268433, 0.020371616, 0.069713025}},
      {"van-driest",
       {0.040540659, 0.053021027, 0.036066228, 0.026775561, 0.020324298, 0.069392113}},
      {"balaras", {0.040603669, 0.052770085, 0.036126887, 0.026719158, 0.020274941, 0.067838233}},
      {"linear-stress",
       {0.040784997, 0.053700643, 0.036066228, 0.019392584, 0.016390107, 0.069392113}},
      {"galbraith", {0.040557956, 0.053264753, 0.036066228, 0.025050574, 0.019292786, 0.069392113}},
  };
  for (const auto& [name, expected] : expectations) {
    const WallModel model(name);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      EXPECT_NEAR(model.solve(velocity[i], conditions[i]).friction_velocity / expected[i], 1, 1e-6)
          << name << ", point " << i;
    }
  }
}

TEST(Laws, HaveTheirLogLawIntercepts) {
  EXPECT_NEAR(intercept(WallModel("cabot"), 0.41, 17), 5.14, 5e-3);
  EXPECT_NEAR(intercept(WallModel("van-driest"), 0.41, 26), 5.277, 5e-4);
  EXPECT_NEAR(intercept(WallModel("balaras"), 0.41, 25), 5.242, 5e-4);
  EXPECT_NEAR(intercept(WallModel("griffin-fu"), 0.38, 22), 4.325, 5e-4);
}

TEST(Laws, EddyViscosityHasItsPowerAtTheWall) {
  const std::map<std::string, int> powers{
      {"griffin-fu", 3}, {"cabot", 3}, {"van-driest", 4}, {"balaras", 5}};
  for (const auto& [name, power] : powers) {
    const WallModel model(name);
    // y+ - U+ is the integral of the eddy viscosity, which adds 1 to its power.
    const auto lag = [&](double y) { return y - velocity_plus(model, y, 25); };
    EXPECT_NEAR(std::log2(lag(0.4) / lag(0.2)) - 1, power, 0.02) << name;
  }
}

TEST(Laws, GalbraithsInterceptRisesInAnAdverseGradient) {
  const WallModel model("galbraith");
  const double level = velocity_plus(model, 200, 26);
  EXPECT_NEAR(level, velocity_plus(WallModel("van-driest"), 200, 26), 1e-7);
  EXPECT_GT(velocity_plus(model, 200, 26, 0.02), level + 0.5);
  EXPECT_LT(velocity_plus(model, 200, 26, -0.002), level);
}

TEST(Laws, GranvilleShortensGalbraithsDampingLength) {
  const WallModel model("granville");
  for (const auto& [alpha, factor] : {std::pair{0.03, 12.6}, {-0.004, 14.76}}) {
    const double damping = 26 / std::sqrt(1 + factor * alpha);
    double u = 0;
    for (int i = 0; i < 100000; ++i) {
      const double y = (i + 0.5) * 1e-3;
      const double stress = 1 + alpha * y;
      const double l = 0.41 * y * (1 - std::exp(-y / damping));
      u += 1e-3 * 2 * stress / (1 + std::hypot(1, 2 * l * stress));
    }
    const WallSolution wall =
        model.solve(u, {.height = 100, .viscosity = 1, .pressure_gradient = alpha});
    EXPECT_NEAR(wall.friction_velocity, 1, 1e-7);
    EXPECT_NEAR(wall.damping_length, damping, 1e-5);
  }
}

TEST(Laws, LinearStressTakesTheLargestRootUntilItSeparates) {
  const WallModel model("linear-stress");
  const WallConditions conditions{.height = 100, .viscosity = 1, .pressure_gradient = 0.5};
  const auto speed = [&](double u_tau) { return model.velocity(100, {u_tau}, conditions); };
  double fold = 5;  // the u_tau of the least speed, by a scan
  while (speed(0.999 * fold) < speed(fold)) fold *= 0.999;
  for (const double factor : {1.005, 1.1, 3.}) {
    EXPECT_NEAR(model.solve(speed(factor * fold), conditions).friction_velocity / fold, factor,
                1e-6);
  }
  EXPECT_EQ(model.solve(0.9999 * speed(fold), conditions).friction_velocity, 0);
}

TEST(Laws, AlgebraicLawsInvertTheirFormulas) {
  for (const double y : {0.5, 8., 40., 3000., 1e6}) {
    const double reichardt =
        std::log1p(0.41 * y) / 0.41 + 7.8 * (1 - std::exp(-y / 11) - y / 11 * std::exp(-y / 3));
    EXPECT_NEAR(friction_velocity("reichardt", reichardt, {y, 1}), 1, 1e-7);
    EXPECT_NEAR(friction_velocity("log-law", y < 11 ? y : std::log(y) / 0.41 + 5.2, {y, 1}), 1,
                1e-7);
    EXPECT_NEAR(friction_velocity("werner-wengle", y < 11 ? y : 8.3 * std::pow(y, 1. / 7), {y, 1}),
                1, 1e-7);
  }
  for (const double u : {0.5, 8., 15., 35.}) {
    const double x = 0.4 * u;
    const double y = u + std::exp(-0.4 * 5.5) * (std::expm1(x) - x - x * x / 2 - x * x * x / 6);
    EXPECT_NEAR(friction_velocity("spalding", u, {y, 1}, {.kappa = 0.4, .intercept = 5.5}), 1,
                1e-7);
  }
}

TEST(Laws, ARoughWallReachesNikuradsesLimit) {
  const WallModelOptions rough{.roughness = 0.002};
  EXPECT_NEAR(friction_velocity("log-law", std::log(50) / 0.41 + 8.5, {0.1, 1e-10}, rough), 1,
              1e-6);
  EXPECT_THROW(friction_velocity("log-law", 1, {0.001, 1e-10}, rough), std::invalid_argument);
}

TEST(Laws, CustomCanBeGriffinFu) {
  const WallModelOptions options{
      .kappa = 0.38,
      .blend_exponent = 1,
      .damping_length = 45.2,
      .damping_terms = {{"shape-factor", -11.8}, {"log-re-tau", -0.993}}};
  EXPECT_NEAR(friction_velocity("custom", 0.83, {0.1, 8e-6, 1.26, 1}, options) / 0.040167325, 1,
              1e-6);
  EXPECT_THROW(WallModel("custom", {.kappa = 0}), std::invalid_argument);
  EXPECT_THROW(WallModel("custom", {.damping_terms = {{"gamma", 1}}}), std::invalid_argument);
}

TEST(GriffinFuExtended, KeepsTheLogLawAtAHighReynoldsNumber) {
  const double velocity = std::log(1e5) / 0.384 + 4.27;
  EXPECT_NEAR(std::pow(friction_velocity("griffin-fu-extended", velocity, {1e5, 1, 1.15, 1e6}), 2),
              1, 0.02);
}

TEST(GriffinFuExtended, FallsSmoothlyToSeparationAndSurvivesAcceleration) {
  const WallModel model("griffin-fu-extended");
  for (const double gradient : {-10., -0.01, 0.01, 10.}) {
    for (const double shape_factor : {1.1, 2., 3., 50.}) {
      const WallConditions conditions{0.1, 1e-5, shape_factor, 1, gradient};
      double last = model.solve(1, conditions).friction_velocity;
      for (int step = 1; step < 100; ++step) {
        const double u_tau = model.solve(std::pow(0.9, step), conditions).friction_velocity;
        ASSERT_TRUE(u_tau < last && u_tau > 0.8 * last)
            << gradient << " " << shape_factor << " " << step;
        last = u_tau;
      }
    }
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
