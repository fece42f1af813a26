#include <fmt/format.h>
#include <gtest/gtest.h>

#include "solver/monitor/mean_watch.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

TEST(FirstField, HasTheStressThatItsScalesSayOnAnyRoughness) {
  for (const char* name : {"channel_5200", "zpg"}) {
    for (const double roughness : {0.0, 0.001, 0.01, 0.05}) {
      const Experiment flow(shipped_case(name, {"grid.cells=[32,24,8]", "wall.model=log-law",
                                                fmt::format("wall.roughness={}", roughness)}));
      EXPECT_NEAR(
          flow->results().wall.friction_velocity[0] / flow.settings.scales.friction_velocity, 1,
          0.05)
          << name << " " << roughness;
    }
  }
}

// From 0.15 to 0.7 δ in Sillero's flat plate, u and v have a correlation coefficient of -0.4.
TEST(FirstField, OfABoundaryLayerCarriesMomentumLikeARealOne) {
  const Experiment flow(shipped_case("zpg", {"grid.size=[8,4.5,12]", "grid.cells=[80,30,150]"}));
  const Results results = flow->results();
  const double delta = flow.settings.scales.thickness;
  double uu = 0, uv = 0, vv = 0;
  for (int j = flow.grid.y.cell_at(0.15 * delta); j <= flow.grid.y.cell_at(0.7 * delta); ++j) {
    for (int i = 10; i < 70; ++i)
      uu += results.uu(i, j), uv += results.uv(i, j), vv += results.vv(i, j);
  }
  EXPECT_NEAR(uv / std::sqrt(uu * vv), -0.4, 0.1);
}

TEST(FirstField, OfAFullyRoughChannelFollowsNikuradse) {
  // U+ = ln(y / k_s) / kappa + 8.5, whose mean over the half height is 1 / kappa less.
  const Scales scales =
      shipped_case("channel_5200", {"wall.model=log-law", "wall.roughness=0.04"}).scales;
  EXPECT_NEAR(scales.velocity / scales.friction_velocity, (std::log(25) - 1) / 0.41 + 8.5, 0.5);
}

TEST(FirstField, BecomesTurbulentOverAModelledWall) {
  const auto friction = [](const char* field) {
    Experiment flow(shipped_case(
        "channel_5200", {"grid.cells=[16,16,8]", "statistics.start=200", "time.end=600", field}));
    const Results results = flow.run()->results();
    EXPECT_FALSE(find_unphysical(flow.settings, results)) << field;
    return results.wall.cf[0];
  };
  const double usual = friction("initial.field=turbulent");
  EXPECT_NEAR(friction("initial.field=rest") / usual, 1, 0.04);
  EXPECT_NEAR(friction("initial.field=laminar") / usual, 1, 0.04);
}

}  // namespace
}  // namespace wmles::testing
