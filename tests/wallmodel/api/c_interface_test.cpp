#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "wmles/wallmodel.h"

namespace {

bool error_names(const char* word) {
  return std::string(wmles_wall_error()).find(word) != std::string::npos;
}

TEST(CInterface, BuildsAFitFromOptionsAndSolvesIt) {
  wmles_wall_model* model = nullptr;
  const char* griffin_fu =
      "kappa=0.38 blend_exponent=1 damping_length=45.2 extrapolate=1\n"
      "shape-factor=-11.8,1.5,1.9 log-re-tau=-0.993";
  ASSERT_EQ(wmles_wall_create("custom", griffin_fu, &model), WMLES_OK) << wmles_wall_error();
  const wmles_wall_conditions conditions{0.1, 8e-6, 1.26, 1, 0, 0};
  wmles_wall_solution wall{};
  ASSERT_EQ(wmles_wall_solve(model, 0.83, &conditions, &wall), WMLES_OK);
  EXPECT_NEAR(wall.friction_velocity / 0.040167325, 1, 1e-6);
  EXPECT_EQ(wall.outside_range, 1);

  const float speed = 0.83F, height = 0.1F, shape_factor = 1.26F, thickness = 1;
  float stress = 0;
  ASSERT_EQ(wmles_wall_stress_single(model, 1, 8e-6, &speed, &height, &shape_factor, &thickness,
                                     nullptr, nullptr, &stress),
            WMLES_OK);
  EXPECT_NEAR(stress / std::pow(0.040167325, 2), 1, 1e-4);
  wmles_wall_destroy(model);
}

TEST(CInterface, ReturnsAStatusAndAMessageForBadArguments) {
  wmles_wall_model* model = nullptr;
  EXPECT_EQ(wmles_wall_create("cabbot", nullptr, &model), WMLES_BAD_ARGUMENT);
  EXPECT_TRUE(error_names("griffin-fu"));
  EXPECT_EQ(wmles_wall_create(nullptr, nullptr, &model), WMLES_BAD_ARGUMENT);
  for (const char* options : {"kapa=1", "kappa", "kappa=", "kappa=0,4", "kappa=0.4x", "kappa=nan",
                              "extrapolate=2", "beta=1,2"}) {
    EXPECT_EQ(wmles_wall_create("custom", options, &model), WMLES_BAD_ARGUMENT) << options;
    EXPECT_EQ(model, nullptr);
  }

  ASSERT_EQ(wmles_wall_create("griffin-fu", "", &model), WMLES_OK);
  const double one = 1;
  double stress = 0;
  EXPECT_EQ(wmles_wall_stress(model, 1, 1e-5, &one, &one, nullptr, &one, nullptr, nullptr, &stress),
            WMLES_BAD_ARGUMENT);
  EXPECT_TRUE(error_names("shape_factor"));
  EXPECT_EQ(wmles_wall_join(model, nullptr, nullptr, nullptr), WMLES_BAD_ARGUMENT);
  EXPECT_EQ(wmles_wall_solve(nullptr, 1, nullptr, nullptr), WMLES_BAD_ARGUMENT);
  wmles_wall_destroy(model);
}

}  // namespace
