#include "solver/mesh/grid.hpp"

#include <gtest/gtest.h>

#include <random>

#include "io/input_error.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

TEST(LayeredAxis, HasAFaceOnItsHeightAndGrowsByAtMostAQuarterAbove) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const double height = std::uniform_real_distribution(1.0, 4.0)(random);
    const int cells = std::uniform_int_distribution(24, 90)(random);
    const Axis y = Axis::layered(height, 5, cells, 4);
    const int first_above = y.cell_at(height);
    ASSERT_EQ(y.cells(), cells);
    ASSERT_NEAR(y.length(), 5, 1e-12);
    ASSERT_NEAR(y.face(first_above), height, 1e-10);
    ASSERT_NEAR(y.width(first_above - 1) / y.width(0), 4, 1e-10);
    for (int j = first_above; j < cells; ++j) ASSERT_LE(y.width(j) / y.width(j - 1), 1.25 + 1e-12);
  }
  EXPECT_THROW(shipped_case("zpg", {"grid.layer_height=0.5"}), InputError);
  const Grid plain(shipped_case("zpg", {"grid.layer_height=4.4"}));
  EXPECT_NEAR(plain.y.width(35) / plain.y.width(34), plain.y.width(1) / plain.y.width(0), 1e-12);
}

TEST(LayeredAxis, FollowsTheCaseIfItsHeightIsAutomatic) {
  const auto height = [](const Words& changes) {
    return shipped_case("zpg", changes).grid.layer_height;
  };
  // The DNS has c_f = 3.0e-3 near the inlet, so theta grows from 0.117 to 0.22, and so does delta.
  const double delta = shipped_case("zpg", {}).scales.thickness;
  EXPECT_NEAR(height({}) / delta, 1.3 * 0.22 / 0.117, 0.1);
  EXPECT_NEAR(height({"inflow.momentum_thickness=0.351", "grid.size=[204,13.5,14.4]",
                      "flow.freestream_velocity=0.3333333333333333"}),
              3 * height({}), 1e-9);
  EXPECT_GT(height({"top.edge_velocity=\"1 - x/1000\""}), height({}));
  EXPECT_EQ(height({"top.transpiration=0.01"}), 0);
  EXPECT_EQ(height({"grid.layer_height=0"}), 0);
  EXPECT_THROW(height({"grid.layer_height=-1"}), InputError);
  EXPECT_THROW(height({"grid.layer_height=tall"}), InputError);
}

TEST(Inflow, TakesAnyShapeFactorThatAWakeCanGive) {
  for (const char* value : {"1.32", "1.4", "1.8"}) {
    const InflowProfile inflow =
        make_inflow_profile(shipped_case("zpg", {std::string("inflow.shape_factor=") + value}));
    EXPECT_NEAR(inflow.shape_factor(), std::stod(value), 1e-8);
    EXPECT_NEAR(inflow.momentum_thickness(), 0.117, 1e-12);
  }
  EXPECT_THROW(shipped_case("zpg", {"inflow.shape_factor=1.1"}), InputError);
  EXPECT_THROW(shipped_case("blasius", {"inflow.shape_factor=2.6"}), InputError);
}

}  // namespace
}  // namespace wmles::testing
