// What a caller may pass, and from where.
#include <gtest/gtest.h>

#include <cfenv>
#include <limits>
#include <thread>

#include "tests/wallmodel/faces.hpp"
#include "tests/wallmodel/variants.hpp"

namespace wmles::testing {
namespace {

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

}  // namespace
}  // namespace wmles::testing
