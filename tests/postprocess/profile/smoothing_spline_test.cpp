#include "postprocess/profile/smoothing_spline.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace wmles {
namespace {

TEST(SmoothingSpline, LeavesAStraightLineAsItIs) {
  const std::vector<double> x = {1, 1.3, 2.9, 5}, y = {3, 3.6, 6.8, 11};
  const std::vector<double> line = smoothing_spline(x, y, 2, 8);
  for (int n = 0; n <= 8; ++n) EXPECT_NEAR(line[n], 3 + n, 1e-9);
}

TEST(SmoothingSpline, WeakensAWaveByOnePlusTheFourthPowerOfItsWavenumber) {
  std::vector<double> x, y;
  for (int n = 0; n <= 2000; ++n) {
    x.push_back(n * std::numbers::pi / 100);
    y.push_back(std::cos(x.back()));
  }
  for (const double length : {0.5, 1.0, 2.0})
    EXPECT_NEAR(smoothing_spline(x, y, length, 400)[200], 1 / (1 + std::pow(length, 4)), 0.005);
}

}  // namespace
}  // namespace wmles
