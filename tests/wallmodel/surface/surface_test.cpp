// Rough walls, transpiration and heat, against plain integrations of their equations.
#include <gtest/gtest.h>

#include <cmath>
#include <functional>

#include "tests/wallmodel/faces.hpp"
#include "tests/wallmodel/variants.hpp"
#include "wmles/wallmodel.h"

namespace wmles::testing {
namespace {

struct InnerEnd {
  double velocity = 0, temperature = 0;
};

double cabot_viscosity(double y_plus) {
  return 0.41 * y_plus * std::pow(-std::expm1(-y_plus / 17), 2);
}

/// In wall units. The eddy viscosity follows the stress at each height.
InnerEnd shoot(double height, double blowing, double prandtl,
               const std::function<double(double)>& eddy_viscosity = cabot_viscosity) {
  constexpr int kSteps = 40000;
  InnerEnd end;
  for (int n = 0; n < kSteps; ++n) {
    const double root = (n + 0.5) / kSteps, dy = 2 * root * height / kSteps;
    const double stress = 1 + blowing * end.velocity;
    const double nu_t = eddy_viscosity(root * root * height * std::sqrt(stress));
    const double turbulent_prandtl = 0.85 + 0.7 / (prandtl * nu_t + 0.7 / 0.22);
    end.velocity += dy * stress / (1 + nu_t);
    end.temperature +=
        dy * (1 + blowing * end.temperature) / (1 / prandtl + nu_t / turbulent_prandtl);
  }
  return end;
}

double conductance(const WallModel& model, double prandtl, double speed,
                   const WallConditions& face) {
  double result = 0;
  ThermalWallModel(model, prandtl)
      .conductance<double>({1, face.viscosity, &speed, &face.height, &face.shape_factor,
                            &face.thickness, &face.pressure_gradient, &face.displacement_thickness,
                            &face.roughness, &face.transpiration},
                           &result);
  return result;
}

TEST(Transpiration, SolvesItsEquation) {
  const WallModel cabot("cabot");
  for (const double height : {3., 40., 700.}) {
    for (const double blowing : {-0.06, -0.01, 0.03, 0.2}) {
      const InnerEnd end = shoot(height, blowing, 2);
      const WallConditions face{.height = height, .viscosity = 1, .transpiration = blowing};
      EXPECT_NEAR(stress_of(cabot, end.velocity, face), 1, blowing < 0.1 ? 0.006 : 0.015)
          << height << " " << blowing;
      EXPECT_NEAR(conductance(cabot, 2, end.velocity, face) * end.temperature, 1,
                  blowing < 0.1 ? 0.012 : 0.02)
          << height << " " << blowing;
    }
  }
}

TEST(Transpiration, ReachesTheLimitsOfSuctionAndOfBlowingOff) {
  const WallModel model("griffin-fu");
  EXPECT_NEAR(stress_of(model, 1, {0.1, 1e-5, 1.3, 1, 0, 0, 0, -0.1}), 0.1, 1e-6);
  EXPECT_NEAR(conductance(model, 0.71, 1, {0.1, 1e-5, 1.3, 1, 0, 0, 0, -0.1}), 0.1, 1e-6);
  EXPECT_LT(stress_of(model, 1, {0.1, 1e-5, 1.3, 1, 0, 0, 0, 0.1}), 1e-12);
}

TEST(Surfaces, MoveTheStressOneWayAndKeepTheProfileThroughTheSample) {
  for (const auto& [name, model] : variants()) {
    WallConditions face{0.1, 2e-5, 1.4, 1, 0, 0.15};
    if (!model.inputs().surface) {
      face.transpiration = 1e-3;
      EXPECT_THROW(model.solve(1, face), std::invalid_argument) << name;
      continue;
    }
    double before = INFINITY;
    for (const auto& [roughness, blowing] :
         {std::pair{0.05, -0.004}, {0.05, 0.}, {0.01, 0.}, {0., 0.}, {0., 0.001}, {0., 0.01}}) {
      face.roughness = roughness, face.transpiration = blowing;
      const WallSolution wall = model.solve(1, face);
      EXPECT_LT(wall.friction_velocity, before) << name << " " << roughness << " " << blowing;
      EXPECT_NEAR(model.velocity(face.height, wall, face), 1, 1e-6) << name;
      before = wall.friction_velocity;
    }
  }
}

TEST(Surfaces, BatchesAgreeWithSingleFacesAndStayFinite) {
  Faces<double> faces(300);
  std::vector<double> roughness, blowing, stress(300), heat(300);
  for (int i = 0; i < 300; ++i) {
    roughness.push_back(faces.height[i] * (i % 3) / 2);
    blowing.push_back(faces.speed[i] * std::pow(10, i % 7 - 5) * (i % 5 - 2));
  }
  faces.speed[4] = 0;
  WallBatch<double> batch = faces.batch();
  batch.roughness = roughness.data(), batch.transpiration = blowing.data();
  for (const char* name : {"griffin-fu", "griffin-fu-dynamic", "log-law", "van-driest"}) {
    const WallModel model(name);
    model.stress(batch, stress.data());
    ThermalWallModel(model, 0.1).conductance(batch, heat.data());
    for (int i = 0; i < 300; ++i) {
      WallConditions face = faces.conditions(i);
      const double scale = stress_of(WallModel("cabot"), faces.speed[i], face);
      face.roughness = roughness[i], face.transpiration = blowing[i];
      EXPECT_NEAR(stress[i], stress_of(model, faces.speed[i], face), 1e-3 * (scale + stress[i]))
          << name << " " << i;
      EXPECT_TRUE(heat[i] >= 0 && std::isfinite(heat[i])) << name << " " << i;
    }
  }
}

TEST(Roughness, RunsFromTheSmoothWallToNikuradsesLaw) {
  for (const char* name : {"griffin-fu-dynamic", "cabot", "log-law", "werner-wengle"}) {
    const WallModel model(name);
    const double speed = std::log(50) / 0.41 + 8.5;
    EXPECT_NEAR(stress_of(model, speed, {0.1, 1e-9, 1.5, 1, 0, 0.2, 0.002}), 1, 1e-4) << name;
    EXPECT_NEAR(stress_of(model, speed, {0.1, 1e-4, 1.5, 1, 0, 0.2, 1e-9}) /
                    stress_of(model, speed, {0.1, 1e-4, 1.5, 1, 0, 0.2}),
                1, 1e-5);
    EXPECT_THROW(model.solve(speed, {0.1, 1e-9, 1.5, 1, 0, 0.2, 0.11}), std::invalid_argument);
  }
}

TEST(Roughness, GivesHeatTheResistanceOfDippreyAndSabersky) {
  const double speed = std::log(50) / 0.41 + 8.5, grain_plus = 2e4;
  const double expected =
      0.85 * std::log(50) / 0.41 + 5.19 * std::pow(grain_plus, 0.2) * std::pow(3, 0.44);
  EXPECT_NEAR(conductance(WallModel("cabot"), 3, speed, {0.1, 1e-7, 0, 0, 0, 0, 0.002}) * expected,
              1, 1e-3);
}

TEST(ThermalModel, SolvesItsEquationWithTheDampingLengthOfTheLaw) {
  const WallModel model("griffin-fu");
  for (const double shape_factor : {1.3, 1.8}) {
    for (const double height : {2., 60., 500.}) {
      const double re_tau = std::clamp(10 * height, 600., 4000.);
      const double damping = 45.2 - 11.8 * shape_factor - 0.993 * std::log(re_tau);
      for (const double prandtl : {0.1, 0.71, 20.}) {
        const InnerEnd end = shoot(height, 0, prandtl, [&](double y) {
          return -0.38 * y * std::expm1(-std::pow(y / damping, 2));
        });
        EXPECT_NEAR(conductance(model, prandtl, end.velocity, {height, 1, shape_factor, re_tau}) *
                        end.temperature,
                    1, 1e-3);
      }
    }
  }
}

// Kader's T+ = 2.12 ln y+ + (3.85 Pr^(1/3) - 1.3)^2 + 2.12 ln Pr.
TEST(ThermalModel, IsNearKadersLaw) {
  for (const double prandtl : {0.1, 0.71, 3., 10.}) {
    const double law =
        2.12 * std::log(500 * prandtl) + std::pow(3.85 * std::cbrt(prandtl) - 1.3, 2);
    EXPECT_NEAR(
        conductance(WallModel("griffin-fu-dynamic"), prandtl, 20.45, {500, 1, 1.26, 5000}) * law, 1,
        prandtl < 0.5 ? 0.1 : 0.03);
  }
}

TEST(ThermalModel, ConductsWhereTheStressVanishes) {
  for (const auto& [name, model] : variants()) {
    EXPECT_NEAR(conductance(model, 0.5, 0, {0.1, 1e-5, 3, 1, 0.01, 0.4}), 2e-4, 2e-7) << name;
    EXPECT_GT(conductance(model, 0.5, 0.05, {0.1, 1e-5, 3, 1, 0.01, 0.4}), 1.99e-4) << name;
  }
  EXPECT_THROW(ThermalWallModel(WallModel("cabot"), 0.02), std::invalid_argument);
}

TEST(ThermalModel, ServesCAfterItsWallModelHasGone) {
  wmles_wall_model* model = nullptr;
  wmles_thermal_model* thermal = nullptr;
  ASSERT_EQ(wmles_wall_create("cabot", nullptr, &model), WMLES_OK);
  EXPECT_EQ(wmles_thermal_create(model, 100, &thermal), WMLES_BAD_ARGUMENT);
  ASSERT_EQ(wmles_thermal_create(model, 2, &thermal), WMLES_OK);
  const double height = 40, blowing = 0.03;
  const InnerEnd end = shoot(height, blowing, 2);
  double stress = 0, heat = 0;
  EXPECT_EQ(wmles_wall_surface_stress(model, 1, 1, &end.velocity, &height, nullptr, nullptr,
                                      nullptr, nullptr, nullptr, &blowing, &stress),
            WMLES_OK);
  wmles_wall_destroy(model);
  EXPECT_EQ(wmles_thermal_conductance(thermal, 1, 1, &end.velocity, &height, nullptr, nullptr,
                                      nullptr, nullptr, nullptr, &blowing, &heat),
            WMLES_OK);
  wmles_thermal_destroy(thermal);
  EXPECT_NEAR(stress, 1, 0.006);
  EXPECT_NEAR(heat * end.temperature, 1, 0.012);
}

}  // namespace
}  // namespace wmles::testing
