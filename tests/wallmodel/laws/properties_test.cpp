// What every model must do, in every kind of flow.
#include <gtest/gtest.h>

#include <algorithm>

#include "tests/wallmodel/faces.hpp"
#include "tests/wallmodel/variants.hpp"

namespace wmles::testing {
namespace {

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

}  // namespace
}  // namespace wmles::testing
