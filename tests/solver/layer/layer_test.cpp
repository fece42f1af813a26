#include "solver/layer/layer.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

TEST(LayerAnalysis, FindsTheEdgeUnderTranspirationAndInReversedFlow) {
  const Settings settings =
      shipped_case("blasius", {"grid.size=[1,1,1]", "grid.cells=[20,400,1]", "grid.y_stretch=1"});
  const Grid grid(settings);
  const Stations places(20);
  MeanFlow flow(places, 400);
  // Reversed at the wall, inside an irrotational stream whose U is largest at the top.
  const auto shape = [](double y) { return 1 - (1 + 15 * y) * std::exp(-y * y / 0.01); };
  for (int i = 0; i < 20; ++i) {
    for (int j = 0; j < 400; ++j) {
      const double y = grid.y.centre(j);
      flow.v(i, j) = 0.4 * grid.x.centre(i) * y;
      flow.u(i, j) = shape(y) + 0.2 * y * y;
    }
  }
  LayerAnalysis analysis(settings, grid, places);
  Layers stations = analysis.make_layers();
  analysis.analyse(flow, stations);
  EXPECT_NEAR(stations[10].edge_velocity, 1, 1e-4);
  EXPECT_NEAR(shape(stations[10].conditions.thickness), 0.99, 1e-4);
  EXPECT_NEAR(stations[10].displacement_thickness, 0.05 * std::sqrt(std::numbers::pi) + 0.075,
              1e-4);
  EXPECT_EQ(stations[10].shape_factor(), 100);  // its momentum thickness is negative
}

TEST(LayerAnalysis, PutsTheEdgeJustOverASeparatedShearLayerWhateverTheCoreDoes) {
  const Axis y = Axis::geometric(0, 2, 200, 1);
  for (const double core : {-0.05, 0.0, 0.1}) {
    std::vector<double> profile(y.cells());
    for (int j = 0; j < y.cells(); ++j)
      profile[j] = 0.4 + 0.6 * std::tanh((y.centre(j) - 0.3) / 0.05) + core * y.centre(j);
    // y sech^2 falls to a quarter of its peak 1.4 widths above the middle.
    EXPECT_NEAR(thickness_under_sheared_core(y, profile), 0.3 + 1.44 * 0.05, 0.005);
  }
}

TEST(LayerAnalysis, KeepsTheEdgeWhenTheTopOfTheBoxIsDisturbed) {
  const Settings settings =
      shipped_case("blasius", {"grid.size=[1,1,1]", "grid.cells=[20,400,1]", "grid.y_stretch=1"});
  const Grid grid(settings);
  for (const double disturbance : {-0.03, 0.015, 0.03}) {
    std::vector<double> profile;
    for (int j = 0; j < 400; ++j) {
      const double y = grid.y.centre(j);
      profile.push_back(std::tanh(20 * y) + disturbance * std::exp(30 * (y - 1)));
    }
    LocalLayer layer;
    ColumnAnalysis(settings).find_edge(grid.y, profile, layer);
    EXPECT_NEAR(layer.conditions.thickness, std::atanh(0.99) / 20, 2e-3) << disturbance;
    EXPECT_NEAR(layer.edge_velocity, 1, 1e-3) << disturbance;
  }
}

// One noisy sample of the mean can be level in the logarithmic layer.
TEST(LayerAnalysis, TakesNoLevelStretchInsideTheLayerForItsEdge) {
  const Settings settings = shipped_case("zpg");
  const Grid grid(settings);
  for (const double from : {0.03, 0.06, 0.12, 0.2}) {
    std::vector<double> profile;
    for (int j = 0; j < grid.y.cells(); ++j) {
      const double y = grid.y.centre(j);
      profile.push_back(std::pow(y > from && y < 3 * from ? from : std::min(y, 1.0), 1.0 / 7));
    }
    LocalLayer layer;
    ColumnAnalysis(settings).find_edge(grid.y, profile, layer);
    EXPECT_NEAR(layer.conditions.thickness, std::pow(0.99, 7), 0.03) << from;
  }
}

}  // namespace
}  // namespace wmles::testing
