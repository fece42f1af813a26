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
