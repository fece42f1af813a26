// What every model must do, in every kind of flow.
#include <gtest/gtest.h>

#include <algorithm>
#include <cfenv>
#include <limits>
#include <thread>

#include "tests/wallmodel/faces.hpp"

namespace wmles::testing {
namespace {

struct Variant {
  std::string name;
  WallModel model;
};

const std::vector<Variant>& variants() {
  static const std::vector<Variant> all = [] {
    std::vector<Variant> list;
    for (const std::string& name : WallModel::names()) {
      list.push_back({name, WallModel(name)});
      if (!name.starts_with("griffin-fu")) continue;
      WallModelOptions options;
      options.extrapolate = true;
      list.push_back({name + ", extrapolated", WallModel(name, options)});
    }
    // The corners of what the options allow.
    const std::pair<const char*, WallModelOptions> corners[] = {
        {"custom", {.kappa = 0.6, .wall_exponent = 3, .blend_exponent = 0.5, .damping_length = 1}},
        {"custom", {.kappa = 0.6, .wall_exponent = 3, .blend_exponent = 0.5, .damping_length = 99}},
        {"custom", {.kappa = 0.2, .wall_exponent = 1, .blend_exponent = 4, .damping_length = 30}},
        {"custom", {.kappa = 0.6, .wall_exponent = 1, .blend_exponent = 4, .damping_length = 1}},
        {"custom",
         {.kappa = 0.6,
          .wall_exponent = 3,
          .blend_exponent = 0.5,
          .damping_length = 30.1,
          .damping_terms = {{"log-re-tau", -1, 0, 16}}}},
        {"custom",
         {.kappa = 0.2, .damping_length = 14.1, .damping_terms = {{"log-re-tau", 1, 0, 16}}}},
        {"spalding", {.kappa = 0.6, .intercept = 8}},
        {"log-law", {.kappa = 0.2, .intercept = 3, .roughness = 0.009}},
        {"log-law", {.kappa = 0.6, .intercept = 8, .roughness = 0.001}}};
    for (const auto& [name, options] : corners) {
      list.push_back({name + std::to_string(list.size()), WallModel(name, options)});
    }
    return list;
  }();
  return all;
}

double stress_of(const WallModel& model, double speed, const WallConditions& conditions) {
  return std::pow(model.solve(speed, conditions).friction_velocity, 2);
}

template <class Real>
void expect_batch_agrees() {
  const Faces<Real> faces(700);
  for (const auto& [name, model] : variants()) {
    const std::vector<Real> stress = faces.stress(model);
    for (std::size_t i = 0; i < stress.size(); ++i) {
      const double accurate = stress_of(model, faces.speed[i], faces.conditions(i));
      ASSERT_NEAR(stress[i], accurate, 1e-4 * accurate) << name << ", face " << i;
    }
  }
}

TEST(EveryModel, BatchAgreesWithTheAccurateSolverInDouble) { expect_batch_agrees<double>(); }
TEST(EveryModel, BatchAgreesWithTheAccurateSolverInSingle) { expect_batch_agrees<float>(); }

TEST(EveryModel, AFaceDoesNotDependOnItsNeighbours) {
  const Faces<double> faces(301);
  for (const auto& [name, model] : variants()) {
    const std::vector<double> together = faces.stress(model);
    for (std::size_t i = 0; i < together.size(); ++i) {
      double alone = 0;
      model.stress<double>(
          {1, faces.kViscosity, &faces.speed[i], &faces.height[i], &faces.shape_factor[i],
           &faces.thickness[i], &faces.gradient[i], &faces.displacement[i]},
          &alone);
      ASSERT_NEAR(alone, together[i], 1e-12 * alone) << name << ", face " << i;
    }
  }
}

TEST(EveryModel, StressRisesWithTheVelocity) {
  const Faces<double> faces(150, 2);
  for (const auto& [name, model] : variants()) {
    for (std::size_t i = 0; i < faces.speed.size(); ++i) {
      const double slower = stress_of(model, faces.speed[i], faces.conditions(i));
      const double faster = stress_of(model, 1.02 * faces.speed[i], faces.conditions(i));
      ASSERT_TRUE(faster > slower || (faster == 0 && slower == 0)) << name << ", face " << i;
    }
  }
}

TEST(EveryModel, StressScalesWithTheUnitsAndIgnoresTheDirection) {
  const Faces<double> faces(60, 3);
  const double length = 3e-4;
  const double speed = 170;
  for (const auto& [name, model] : variants()) {
    if (model.inputs().lowest_height > 0) continue;  // the roughness is a length too
    for (std::size_t i = 0; i < faces.speed.size(); ++i) {
      const WallConditions c = faces.conditions(i);
      const WallConditions scaled{c.height * length,
                                  c.viscosity * length * speed,
                                  c.shape_factor,
                                  c.thickness * length,
                                  c.pressure_gradient * speed * speed / length,
                                  c.displacement_thickness * length};
      const double expected = speed * speed * stress_of(model, faces.speed[i], c);
      ASSERT_NEAR(stress_of(model, -speed * faces.speed[i], scaled), expected, 1e-7 * expected)
          << name << ", face " << i;
    }
  }
}

TEST(EveryModel, ReachesTheLaminarLimitAndRest) {
  const WallConditions conditions{0.1, 1e-3, 2.5, 1, 0, 0.33};
  Faces<float> faces(9);
  std::ranges::fill(faces.speed, 0);
  std::ranges::fill(faces.gradient, 0);
  for (const auto& [name, model] : variants()) {
    for (const double speed : {1e-8, 1e-20, 1e-200}) {
      const double laminar = conditions.viscosity * speed / conditions.height;
      EXPECT_NEAR(stress_of(model, speed, conditions) / laminar, 1, 1e-4) << name;
    }
    EXPECT_EQ(stress_of(model, 0, conditions), 0) << name;
    EXPECT_EQ(faces.stress(model), std::vector<float>(9, 0)) << name;
  }
}

TEST(EveryModel, RejectsWhatIsNotANumber) {
  for (const auto& [name, model] : variants()) {
    for (const double bad : {std::nan(""), std::numeric_limits<double>::infinity(), -1e300}) {
      Faces<double> faces(35);
      faces.speed[17] = bad;
      EXPECT_THROW(faces.stress(model), std::invalid_argument) << name;
      EXPECT_THROW(model.solve(bad, faces.conditions(0)), std::invalid_argument) << name;
      EXPECT_THROW(model.solve(1, {bad, 1e-5, 1.4, 1, 0, 0.1}), std::invalid_argument) << name;
      EXPECT_THROW(model.solve(1, {0.1, bad, 1.4, 1, 0, 0.1}), std::invalid_argument) << name;
      EXPECT_THROW(model.join({1, bad, 0, 0}, faces.conditions(0)), std::invalid_argument) << name;
    }
  }
}

TEST(EveryModel, GivesANumberOrAnErrorForWildArgumentsWithTrapsOn) {
  std::mt19937 engine(4);
  const auto wild = [&](bool with_sign) {
    const float size = engine() % 16 == 0 ? 0 : std::pow(10., static_cast<int>(engine() % 59) - 29);
    return with_sign && engine() % 2 == 0 ? -size : size;
  };
#ifdef __GLIBC__
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
  for (const auto& [name, model] : variants()) {
    int answered = 0;
    for (int trial = 0; trial < 100; ++trial) {
      const float f[] = {wild(true), wild(false), wild(true), wild(false), wild(true), wild(true)};
      const WallConditions conditions{f[1], wild(false), f[2], f[3], f[4], f[5]};
      try {
        const WallSolution wall = model.solve(f[0], conditions);
        EXPECT_TRUE(std::isfinite(wall.friction_velocity + wall.damping_length)) << name;
        const JoinedLayer layer =
            model.join({f[0], wild(true), wild(true), wild(true)}, conditions);
        EXPECT_TRUE(std::isfinite(layer.shape_factor + layer.momentum_thickness +
                                  layer.inner_square_integral))
            << name;
        float stress = NAN;
        model.stress<float>({1, conditions.viscosity, f, f + 1, f + 2, f + 3, f + 4, f + 5},
                            &stress);
        EXPECT_TRUE(std::isfinite(stress)) << name;
        ++answered;
      } catch (const std::invalid_argument& error) {
        EXPECT_NE(std::string(error.what()).find("must be"), std::string::npos);
      }
    }
    EXPECT_GT(answered, 10) << name;
  }
  std::fesetenv(FE_DFL_ENV);
}

TEST(EveryModel, CanBeSharedBetweenThreads) {
  const Faces<double> faces(500);
  for (const Variant& variant : variants()) {
    std::vector<double> theirs;
    std::thread other([&] { theirs = faces.stress(variant.model); });
    const std::vector<double> ours = faces.stress(variant.model);
    other.join();
    EXPECT_EQ(ours, theirs) << variant.name;
  }
}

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

}  // namespace
}  // namespace wmles::testing
