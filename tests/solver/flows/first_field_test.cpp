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
