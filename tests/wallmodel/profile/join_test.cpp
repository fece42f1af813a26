// The inner profile joined to an outer layer.
#include <gtest/gtest.h>

#include <cmath>

#include "tests/wallmodel/variants.hpp"

namespace wmles::testing {
namespace {

TEST(EveryModel, JoinsTheIntegralsOfItsOwnProfile) {
  for (const auto& [name, model] : variants()) {
    for (const double gradient : {-0.1, 0., 0.004}) {
      const WallConditions conditions{0.1, 5e-5, 0, 1, gradient, 0};
      const JoinedLayer layer = model.join({0.6, 1, 0.14, 0.11}, conditions);
      constexpr int kSteps = 400;
      double integral = 0, square_integral = 0;
      for (int i = 0; i < kSteps; ++i) {  // the midpoint rule in sqrt(y)
        const double s = (i + 0.5) / kSteps;
        const double u = model.velocity(0.1 * s * s, layer.wall, conditions);
        integral += u * 0.2 * s / kSteps;
        square_integral += u * u * 0.2 * s / kSteps;
      }
      EXPECT_NEAR(layer.inner_velocity_integral / integral, 1, 1e-4) << name << " " << gradient;
      EXPECT_NEAR(layer.inner_square_integral / square_integral, 1, 1e-4)
          << name << " " << gradient;
    }
  }
}

TEST(EveryModel, JoinsAnyOuterLayer) {
  const OuterLayer layers[] = {{0, 0, 0, 0},          {1, 1, 0, 0},          {0.5, 0, 0, 0},
                               {-0.1, 1, 0.6, -0.02}, {-0.1, 1, 0.6, 0},     {0, 1, 0.5, 0.1},
                               {1.3, 1, -0.2, -0.3},  {-0.7, -1, 0.08, 0.07}};
  for (const auto& [name, model] : variants()) {
    for (const OuterLayer& outer : layers) {
      const JoinedLayer layer = model.join(outer, {0.1, 1e-5, 0, 1, 1e-3, 0});
      EXPECT_TRUE(layer.shape_factor >= 1 && layer.shape_factor <= 100) << name;
      EXPECT_TRUE(std::isfinite(layer.displacement_thickness + layer.momentum_thickness +
                                layer.wall.friction_velocity + layer.wall.damping_length))
          << name;
      EXPECT_GE(layer.inner_velocity_integral * outer.matching_velocity, 0) << name;
      EXPECT_LE(layer.inner_square_integral, 0.1 * std::pow(outer.matching_velocity, 2)) << name;
      if (outer.matching_velocity == -0.1) {
        EXPECT_GT(layer.shape_factor, 4) << name;
      }
    }
  }
}

TEST(EveryModel, JoinsCouetteFlowWithAShapeFactorOfThree) {
  // U = y up to y = 1: the outer integrals of 1 - y and y (1 - y) from 0.1.
  const OuterLayer outer{0.1, 1, 0.405, 0.162};
  for (const auto& [name, model] : variants()) {
    const JoinedLayer layer = model.join(outer, {0.1, 1e5, 0, 1, 0, 0});
    EXPECT_NEAR(layer.shape_factor, 3, 1e-4) << name;
    EXPECT_NEAR(layer.inner_velocity_integral, 0.005, 1e-6) << name;
  }
}

TEST(EveryModel, AJoinedLayerIsTheSolutionAtItsOwnShapeFactor) {
  for (const auto& [name, model] : variants()) {
    WallConditions conditions{0.1, 2e-5, 0, 1, 5e-4, 0};
    const JoinedLayer layer = model.join({0.6, 1, 0.14, 0.11}, conditions);
    conditions.shape_factor = layer.shape_factor;
    conditions.displacement_thickness = layer.displacement_thickness;
    const double u_tau = model.solve(0.6, conditions).friction_velocity;
    EXPECT_NEAR(layer.wall.friction_velocity, u_tau, 5e-5 * u_tau) << name;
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

}  // namespace
}  // namespace wmles::testing
