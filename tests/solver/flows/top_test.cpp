#include <gtest/gtest.h>

#include <cmath>

#include "solver/flows/boundaries/top.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// The top of the laminar plate from x = 1 to 2, before the first step.
struct PlateTop {
  explicit PlateTop(const Words& overrides) : settings(shipped_case("blasius", overrides)) {}

  Settings settings;
  Grid grid{settings};
  Stations places{grid.x.cells()};
  InflowProfile inflow = make_inflow_profile(settings);
  double inlet_flux = grid.y.length() - inflow.displacement_thickness();
  std::unique_ptr<Top> top = make_top({settings.top, grid, places, inflow, inlet_flux});
};

TEST(Top, TranspirationLeavesAsGivenAndIsMissingAtTheOutlet) {
  const PlateTop plate({"top.transpiration=0.004*x"});
  for (int i = 0; i < plate.grid.x.cells(); ++i)
    EXPECT_NEAR(plate.top->velocity(i), 0.004 * plate.grid.x.centre(i), 1e-13);
  EXPECT_NEAR(plate.inlet_flux - plate.top->outlet_flux(), 0.004 * (4 - 1) / 2, 1e-14);
}

// Blasius's layer grows as sqrt(x), and displaces V = 0.8604 sqrt(nu U / x). The guess keeps the
// rates of the inlet.
TEST(Top, WithoutAGradientItStartsFromTheGrowthOfTheInlet) {
  const PlateTop plate({});
  const int cells = plate.grid.x.cells();
  EXPECT_NEAR(plate.top->guess().growth(cells), 1.5, 0.003);
  EXPECT_DOUBLE_EQ(plate.top->guess().edge_velocity(cells), 1);
  EXPECT_NEAR(plate.top->velocity(cells - 1) / std::sqrt(1e-5), 0.8604, 0.005);
}

}  // namespace
}  // namespace wmles::testing
