#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "solver/flows/inflow/profile.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

TEST(InflowProfile, BuiltInOneMatchesDns) {
  // Sillero, Jimenez & Moser (2013) at Re_theta 5000.
  const InflowProfile profile = turbulent_profile(5000);
  EXPECT_NEAR(profile.momentum_thickness() * profile.u.back(), 5000, 0.01);
  EXPECT_NEAR(profile.displacement_thickness() / profile.momentum_thickness() / 1.373, 1, 0.01);
  EXPECT_NEAR(profile.u.back() * 0.0379, 1, 0.01);
  EXPECT_NEAR(profile.thickness() / 1571, 1, 0.04);
}

// At half their thickness, Sillero's plate has -uv+ = 0.65, and the wall-resolved run of m18 in
// docs/twin has 1.57 at x = 600.
TEST(InflowProfile, ItsShearStressSuitsItsShape) {
  const auto middle = [](const InflowProfile& profile) {
    return -profile.shear_stress(profile.thickness() / 2) / std::pow(profile.friction_velocity, 2);
  };
  EXPECT_NEAR(middle(turbulent_profile(5000)), 0.65, 0.06);
  EXPECT_NEAR(middle(turbulent_profile(1200, {}, 0, 1.7)), 1.57, 0.3);

  const InflowProfile built_in =
      make_inflow_profile(shipped_case("zpg", {"inflow.shape_factor=1.7"}));
  std::string rows;
  for (int n = 0; n < 80; ++n)
    rows += fmt::format("[{},{}],", n, built_in.velocity(n * 0.02 * built_in.thickness()));
  const InflowProfile own =
      make_inflow_profile(shipped_case("zpg", {"inflow.profile=[" + rows + "]"}));
  EXPECT_NEAR(
      own.shear_stress(own.thickness() / 2) / built_in.shear_stress(built_in.thickness() / 2), 1,
      0.03);
}

TEST(InflowProfile, OnlyAFavourableGradientMakesItsEddiesWeakerThanAPlates) {
  const auto middle = [](double shape_factor, double acceleration) {
    const InflowProfile profile = turbulent_profile(2000, {}, 0, shape_factor, acceleration);
    return -profile.shear_stress(profile.y.back() / 2);
  };
  EXPECT_NEAR(middle(1.36, 0), 0.5, 1e-5);  // the cubic
  EXPECT_NEAR(middle(1.36, -1e-3), 0.5, 1e-5);
  EXPECT_LT(middle(1.36, 1e-3), 0.4);
}

TEST(InflowProfile, UsersOwnIsScaledToTheCase) {
  // A sine, in other units: theta / delta = 2/pi - 1/2.
  std::string rows;
  for (int n = 0; n <= 60; ++n)
    rows +=
        fmt::format("[{},{}],", n, 7 * std::sin(std::numbers::pi / 2 * std::min(n / 50.0, 1.0)));
  const Settings settings = shipped_case("zpg", {"inflow.profile=[" + rows + "]"});
  const double delta = settings.inflow.momentum_thickness / (2 / std::numbers::pi - 0.5);
  const InflowProfile profile = make_inflow_profile(settings);
  EXPECT_NEAR(profile.velocity(delta / 3), 0.5, 1e-3);
  EXPECT_LT(profile.shear_stress(delta / 2), 0);
}

TEST(InflowProfile, CoarseRowsGiveTheLayerThatFineOnesDo) {
  const Settings fine = shipped_case("zpg");
  const InflowProfile exact = make_inflow_profile(fine);
  for (const double spacing : {0.02, 0.05, 0.08}) {
    for (const int first : {0, 1}) {
      std::string rows;
      for (int n = first; n * spacing < 1.6; ++n)
        rows += fmt::format("[{},{}],", n, 3 * exact.velocity(n * spacing * exact.thickness()));
      const InflowProfile coarse =
          make_inflow_profile(shipped_case("zpg", {"inflow.profile=[" + rows + "]"}));
      EXPECT_NEAR(coarse.momentum_thickness() / fine.inflow.momentum_thickness, 1, 1e-4);
      EXPECT_NEAR(coarse.displacement_thickness() / exact.displacement_thickness(), 1, 0.01);
      EXPECT_NEAR(coarse.velocity(exact.thickness() / 2), exact.velocity(exact.thickness() / 2),
                  0.002);
    }
  }
}

}  // namespace
}  // namespace wmles::testing
