#include <gtest/gtest.h>

#include "io/case/case.hpp"
#include "tests/io/refusal.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

auto reading(const std::string& name, const Words& changes) {
  return [=] { read_case(source_file("cases/" + name + ".toml"), changes); };
}

TEST(WallShape, IsRefusedWithThePlaceWhereItFails) {
  const auto channel = [](const std::string& shape) {
    return reading("channel_1000", {"wall.shape=" + shape});
  };
  EXPECT_TRUE(is_refused(channel("0.01*x"), {"not periodic", "0.064 at x = 6.4"}));
  EXPECT_TRUE(is_refused(channel("2*sin(pi*x/6.4)^2"), {"no room", "x = 3.2"}));
  EXPECT_TRUE(is_refused(channel("x > 2 && x < 4 ? 0.1 : 0"), {"steeper", "x = 2"}));
  EXPECT_TRUE(is_refused(channel("sqrt(3 - x)"), {"not finite", "x = 3"}));
  EXPECT_TRUE(is_refused(channel("[[0, 0], [5, 0]]"), {"covers x = 0 to 5"}));
  EXPECT_TRUE(is_refused(channel("[[0,0], [3,0], [3.5,0.8], [4,0], [6.4,0]]"),
                         {"cannot be meshed near x = "}));
  EXPECT_TRUE(is_refused(reading("hill_10595", {"grid.cells=[100000,20000,8]"}), {"x-y plane"}));
  EXPECT_TRUE(is_refused(reading("zpg", {"wall.shape=0.05*x"}), {"level wall", "x = 0"}));
}

TEST(WallShape, RefusesByNameWhatDoesNotWorkWithIt) {
  for (const Words& keys : {Words{"heat.prandtl=0.71", "heat.wall_temperature=0"},
                            {"wall.transpiration=0"},
                            {"wall.upper_velocity=[1,0]"},
                            {"wall.shape_factor=local"},
                            {"wall.model=relaxation"},
                            {"output.budget=true"},
                            {"output.streamwise_spectra=true"}}) {
    const std::string key = keys[0].substr(0, keys[0].find('='));
    EXPECT_TRUE(is_refused(reading("hill_10595", keys), {key, "wall.shape"}));
  }
  EXPECT_TRUE(is_refused(reading("bump_gaussian", {"top.edge_velocity=1"}),
                         {"top.edge_velocity", "wall.shape"}));
  EXPECT_TRUE(
      is_refused(reading("hill_10595", {"output.probes=[[0, 0.5, 1]]"}), {"y = 0.5", "from 1 to"}));
  EXPECT_TRUE(is_refused(reading("zpg", {"reference.separation=3"}), {"both ends"}));
}

TEST(WallShape, ReadsBackFromTheResolvedCase) {
  const Case hill = read_case(source_file("cases/hill_10595.toml"));
  EXPECT_TRUE(list_changes(hill, parse_case(hill.resolved, "case.toml")).empty());
  EXPECT_DOUBLE_EQ(hill.settings.height(), 2.035);
}

}  // namespace
}  // namespace wmles::testing
