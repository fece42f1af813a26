#include <gtest/gtest.h>

#include "io/case/case.hpp"
#include "io/input_error.hpp"
#include "tests/support/files.hpp"
#include "tests/support/program.hpp"

namespace wmles::testing {
namespace {

Case forced(const Words& overrides) {
  return parse_case("flow = {viscosity = 1e-4}", "case.toml",
                    Words{"grid.size=[6.4,2,2.4]", "grid.cells=[64,32,32]"} + overrides);
}

std::string refusal_of_forcing(const Words& overrides) {
  try {
    forced(overrides);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Forcing, FormulasAndWallsComeBackFromTheResolvedCase) {
  const Case given =
      forced({"flow.pressure_gradient=-0.01*cos(t)", R"w(wall.upper_velocity=["t/8",-2])w"});
  const Case again = parse_case(given.resolved, "again.toml");
  EXPECT_EQ(again.resolved, given.resolved);
  EXPECT_EQ(again.settings.push(0).x, -0.01);
  EXPECT_EQ(again.settings.wall_velocities(4)[1].x, 0.5);
  EXPECT_EQ(again.settings.wall_velocities(4)[1].z, -2);
  EXPECT_EQ(forced({"flow.pressure_gradient=-0.01"}).settings.push(0).x, 0.01);
}

TEST(Forcing, ScalesAreThoseOfTheFlowPastTheWalls) {
  const Scales still = forced({"flow.bulk_velocity=1"}).settings.scales;
  for (const Words& words :
       {Words{"flow.bulk_velocity=0", "wall.lower_velocity=[-1,3]", "wall.upper_velocity=[-1,3]"},
        {"wall.lower_velocity=[5,0]", "wall.upper_velocity=[3,0]"},
        {"wall.upper_velocity=[0,2]"}}) {
    const Scales scales = forced(words).settings.scales;
    EXPECT_NEAR(scales.velocity, 1, 1e-9) << words[0];
    EXPECT_NEAR(scales.friction_velocity, still.friction_velocity, 1e-9) << words[0];
  }
}

TEST(Forcing, ScalesDoNotDependOnTheEndOfTheRun) {
  const auto speed = [](const char* end) {
    return forced({"flow.pressure_gradient=1e-3*t", end}).settings.scales.velocity;
  };
  EXPECT_EQ(speed("time.end=1"), speed("time.end=1000"));
}

TEST(Forcing, WhatCannotRunIsRefusedWithItsCause) {
  const auto expect = [](const Words& words, const char* cause) {
    EXPECT_PRED2(contains, refusal_of_forcing(words), cause);
  };
  expect({"flow.pressure_gradient=1/(t-7)^2"}, "not finite at t = 7");
  expect({R"w(wall.lower_velocity=[1,"sqrt(3-t)"])w"}, "not finite at t = ");
  expect({"flow.pressure_gradient=0.01*x"}, "formula in t");
  expect({"wall.lower_velocity=[1,0,0]"}, "[x, z]");
  expect({"wall.lower_velocity=[1,2]", "wall.upper_velocity=[1,2]"}, "drives no flow");
  expect({"flow.pressure_gradient=0*t"}, "drives no flow");
  expect({"flow.bulk_velocity=-1"}, "unless a wall moves");
  expect({"flow.pressure_gradient=cos(t)", "statistics.tolerance=0.01"}, "stationary");
  expect({"flow.kind=boundary-layer", "flow.freestream_velocity=1", "inflow.momentum_thickness=0.1",
          "wall.lower_velocity=[1,0]"},
         "does not apply");
}

}  // namespace
}  // namespace wmles::testing
