#include <gtest/gtest.h>

#include <cmath>

#include "postprocess/profile/curve.hpp"

namespace wmles {
namespace {

TEST(Curve, IsExactForAParabolaInTheLogarithmAndConstantAboveIt) {
  const auto parabola = [](double y) { return std::pow(std::log1p(y), 2); };
  const Curve curve({0, 2, 30, 100}, {0, parabola(2), parabola(30), parabola(100)});
  for (const double y : {0., 0.5, 11., 100.}) EXPECT_NEAR(curve(y), parabola(y), 1e-13);
  EXPECT_EQ(curve(1e4), parabola(100));
  EXPECT_NEAR(curve.slopes()[1], 2 * std::log(3) / 3, 1e-14);
}

TEST(Curve, TakesHeightsWhoseLogarithmsRoundToOneNumber) {
  const Curve curve({0, 1000, std::nextafter(1000., 2000.), 2000}, {1, 1, 1, 1});
  EXPECT_NEAR(integral(curve, 0, 2000), 2000, 1e-9);
}

}  // namespace
}  // namespace wmles
