#include "io/reference/reference.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "io/text.hpp"
#include "tests/io/refusal.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

// The synthetic flow is laminar: U+ = y+ (1 - y+ / 2 Re_tau), and uniform above Re_tau. So the
// centre has U+ = Re_tau / 2, and the bulk velocity is Re_tau / 3 in a channel and / 4 in a pipe.
constexpr double kReTau = 60;

/// Rows from y+ = first to last. In `format`, {0} is y/delta, {1} y+, {2} U+ and {3} its slope.
std::string rows(std::string_view format, int first = 0, int last = 60) {
  std::string text;
  for (int y = first; y <= last; ++y) {
    const double inside = std::min<double>(y, kReTau);
    text += fmt::format(fmt::runtime(format), y / kReTau, y, inside * (1 - inside / (2 * kReTau)),
                        1 - inside / kReTau) +
            "\n";
  }
  return text;
}

template <class Kind = MeanProfile>
Kind read(const std::string& text, const ReferenceHints& hints = {}) {
  const ScratchFolder folder;
  return std::get<Kind>(read_reference(folder.write("data", text), hints));
}

::testing::AssertionResult refuses(const std::string& text, const Words& parts,
                                   const ReferenceHints& hints = {}) {
  const ScratchFolder folder;
  return is_refused([&] { read_reference(folder.write("data", text), hints); }, parts);
}

void expect_laminar(const MeanProfile& profile, FlowFamily family) {
  EXPECT_EQ(profile.family, family);
  EXPECT_NEAR(profile.re_tau, kReTau, 1e-9);
  EXPECT_EQ(profile.y_plus.at(0), 0);
  EXPECT_EQ(profile.u_plus.at(0), 0);
  EXPECT_NEAR(profile.y_plus.at(30), 30, 1e-9);
  EXPECT_NEAR(profile.u_plus.at(30), 22.5, 1e-9);
}

/// The synthetic files hold the r.m.s. values 3, 1 and 2, or their squares, and uv = -0.5.
template <class Profile>
void expect_stresses(const Profile& profile) {
  EXPECT_EQ(profile.uu_plus.at(30), 9);
  EXPECT_EQ(profile.vv_plus.at(30), 1);
  EXPECT_EQ(profile.ww_plus.at(30), 4);
  EXPECT_EQ(profile.uv_plus.at(30), -0.5);
}

double or_nan(const std::optional<double>& value) { return value.value_or(NAN); }

TEST(Reference, ReadsALeeMoserChannel) {
  const std::string table = "y/delta y^+ U dU/dy W P\n" + rows("{0} {1} {2} {3} 0 0");
  const MeanProfile profile = read(table);
  expect_laminar(profile, FlowFamily::kChannel);
  EXPECT_EQ(profile.du_dy_plus.at(30), 0.5);
  EXPECT_NEAR(or_nan(profile.skin_friction), 2.0 / (20 * 20), 1e-12);
  EXPECT_DOUBLE_EQ(or_nan(profile.pressure_gradient_plus), -1 / kReTau);
  EXPECT_DOUBLE_EQ(or_nan(read("% U_mean = 2\n% u_tau = 0.2\n% " + table).skin_friction), 0.02);
}

TEST(Reference, DoesNotTakeACouetteFlowForAChannel) {
  const MeanProfile profile =
      read("% Plane Couette flow\n% y/delta y^+ U dU/dy W P\n" + rows("{0} {1} {1} 1 0 0"));
  EXPECT_EQ(profile.family, FlowFamily::kCouette);
  EXPECT_EQ(profile.pressure_gradient_plus, 0);
  EXPECT_FALSE(profile.skin_friction);
}

TEST(Reference, ReadsLeeMoserFluctuations) {
  const auto profile = read<FluctuationProfile>("% y/delta y^+ u'u' v'v' w'w' u'v' u'w' v'w' k\n" +
                                                rows("{0} {1} 9 1 4 -0.5 0 0 7"));
  EXPECT_EQ(profile.re_tau, kReTau);
  expect_stresses(profile);
}

TEST(Reference, ReadsAJimenezChannelPastALineWithNoCommentMark) {
  const MeanProfile profile =
      read("% Re_{\\tau} = 65\nA line of prose\n% y/h y+ U+ u'+ v'+ w'+ -Om_z+ uv'+\n% ----\n" +
           rows("{0} {1} {2} 3 1 2 {3} -0.5"));
  expect_laminar(profile, FlowFamily::kChannel);
  expect_stresses(profile);
}

TEST(Reference, ReadsAPipeWithNoWallRowAndNaNAtTheAxis) {
  const std::string table = "% y^+  U_z^+  u_z^2  u_r^2  u_t^2  u_z u_r\n" +
                            rows("{1} {2} 9 1 4 0.5", 1, 58) + rows("{1} {2} 9 1 4 NaN", 59, 59);
  const std::string re_tau = "% Friction Reynolds number = 60\n";
  const MeanProfile profile = read(re_tau + table);
  expect_laminar(profile, FlowFamily::kPipe);
  expect_stresses(profile);
  EXPECT_EQ(profile.uv_plus.back(), -0.25);
  EXPECT_NEAR(or_nan(profile.skin_friction), 2.0 / (15 * 15), 2e-5);
  EXPECT_DOUBLE_EQ(or_nan(profile.pressure_gradient_plus), -2 / kReTau);
  EXPECT_EQ(read("% Friction factor = 0.04\n" + re_tau + table).skin_friction, 0.01);
  EXPECT_TRUE(refuses(table, {"Friction Reynolds number"}));
}

TEST(Reference, ReadsASilleroPlate) {
  const MeanProfile profile = read(
      "% Re_{theta}=240 , delta^*=2.5 , theta=1.0 ,\n"
      "% y/d99 y+ urms vrms wrms uv umed dumdy\n" +
      rows("{0} {1} 3 1 2 -0.5 {2} {3}", 0, 90));
  expect_laminar(profile, FlowFamily::kFlatPlate);
  expect_stresses(profile);
  EXPECT_EQ(profile.re_theta, 240);
  EXPECT_EQ(profile.shape_factor, 2.5);
  EXPECT_DOUBLE_EQ(or_nan(profile.skin_friction), 2.0 / (30 * 30));
  EXPECT_EQ(profile.pressure_gradient_plus, 0);
}

TEST(Reference, ReadsASchlatterPlateWithAndWithoutItsHeader) {
  const MeanProfile named = read(
      "% Re_{\\theta} = 240\n% H_{12} = 2.5\n% c_f = 0.002\n"
      "% y/\\delta_{99} y+ U+ urms+ vrms+ wrms+ uv+ pu+ pv+ dU+/dy+\n" +
      rows("{0} {1} {2} 3 1 2 -0.5 0 0 {3}"));
  EXPECT_EQ(named.shape_factor, 2.5);
  EXPECT_EQ(named.skin_friction, 0.002);
  const std::string bare = rows("{0} {1} {2} 3 1 2 -0.5 0 0 0 0 0 {3} 0 0 0 0");
  for (const MeanProfile& profile : {named, read("60 240\n" + bare)}) {
    expect_laminar(profile, FlowFamily::kFlatPlate);
    expect_stresses(profile);
    EXPECT_EQ(profile.du_dy_plus.at(30), 0.5);
    EXPECT_EQ(profile.re_theta, 240);
  }
  EXPECT_TRUE(refuses("240 60\n" + bare, {"data:1:", "should be Re_tau"}));
}

TEST(Reference, ReadsTecplotDistributionsAndCountsTheirRows) {
  const std::string start = R"(VARIABLES = "x", "Cp_wall", "Ue_tilde", "\\delta995"
"\\delta*" "\\theta" "Rtheta=U*\\theta/\\nu" "C_f=2*\\tau"
ZONE T="test", I=2, J=1
1 0.1 0.9 0.5 0.03 0.02 2000 0.003
)";
  const auto layer = read<StreamwiseDistributions>(start + "2 0.2 0.8 0.6 0.09 0.04 4000 -0.001\n");
  EXPECT_DOUBLE_EQ(or_nan(layer.viscosity), 1e-5);
  EXPECT_EQ(layer.x, (std::vector{1.0, 2.0}));
  EXPECT_EQ(layer.pressure_coefficient.at(1), 0.2);
  EXPECT_EQ(layer.edge_velocity.at(1), 0.8);
  EXPECT_EQ(layer.thickness.at(1), 0.6);
  EXPECT_EQ(layer.displacement_thickness.at(1), 0.09);
  EXPECT_EQ(layer.momentum_thickness.at(1), 0.04);
  EXPECT_EQ(layer.skin_friction.at(1), -0.001);
  EXPECT_TRUE(refuses(start, {"data:4:", "truncated"}));
}

TEST(Reference, ReadsStations) {
  const std::string names =
      "dataset;position;x;nu;U Tau;U_e;delta;delta_star;theta;dpdx;y_m;U_m;y_m2;U_m2\n";
  const std::string row = "Wing A;3;7;1e-4;0,04;0,9;2;0,5;0,25;-0,01;0,2;0,6;0,1;0,55\n";
  const Station station = read<StationTable>(names + row).stations.at(0);
  EXPECT_EQ(station.dataset, "Wing A");
  EXPECT_EQ(station.position, 3);
  EXPECT_EQ((std::vector{station.x, station.viscosity, station.friction_velocity,
                         station.edge_velocity, station.thickness, station.displacement_thickness,
                         station.momentum_thickness, station.pressure_gradient,
                         station.samples.at(0).height, station.samples.at(1).velocity}),
            (std::vector<double>{7, 1e-4, 0.04, 0.9, 2, 0.5, 0.25, -0.01, 0.2, 0.55}));
  EXPECT_TRUE(refuses(names + row + replace_all(row, "1e-4", "0"), {"data:3:", "nu = 0"}));
  EXPECT_TRUE(refuses(replace_all(names, "delta;delta_star", "delta [m];delta_star [mm]") + row,
                      {"one system of units"}));
}

TEST(PlainProfile, TakesTheReynoldsNumberFromColumnsTitleOrFlag) {
  ReferenceHints hints;
  hints.re_tau = kReTau;
  for (const MeanProfile& profile :
       {read("U_plus,y/h,yPlus\n" + rows("{2},{0},{1}")),
        read("# Re_tau = 60\ny+ U+\n" + rows("{1} {2}", 1)),
        read("y+ U+\n" + rows("{1} {2}"), hints), read("y/δ U⁺\n" + rows("{0} {2}"), hints)}) {
    expect_laminar(profile, FlowFamily::kUnknown);
    EXPECT_FALSE(profile.skin_friction || profile.pressure_gradient_plus);
    EXPECT_TRUE(profile.uv_plus.empty());
  }
}

TEST(PlainProfile, TakesColumnsAndFamilyFromFlags) {
  ReferenceHints hints;
  hints.columns = "y/delta,y+,-,U+,-,-uv+,urms+,vv+,wrms+";
  hints.flow = "Channel";
  const MeanProfile profile = read(rows("{0} {1} 7 {2} NaN 0.5 3 1 2"), hints);
  expect_laminar(profile, FlowFamily::kChannel);
  expect_stresses(profile);
  EXPECT_NEAR(or_nan(profile.skin_friction), 2.0 / (20 * 20), 1e-6);
}

TEST(PlainProfile, IsTheSameInAnyUnitsAndFromEitherEnd) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> decades(-6, 3);
  for (int trial = 0; trial < 40; ++trial) {
    const double nu = std::pow(10, decades(random));
    const double u_tau = std::pow(10, decades(random));
    std::string text = "y [m],U [m/s]\n";
    for (int row = 0; row <= 60; ++row) {
      const double y = trial % 2 == 0 ? row : 60 - row;
      text += fmt::format("{},{}\n", y * nu / u_tau, y * (1 - y / (2 * kReTau)) * u_tau);
    }
    ReferenceHints hints;
    hints.viscosity = nu;
    hints.friction_velocity = u_tau;
    hints.thickness = kReTau * nu / u_tau;
    expect_laminar(read(text, hints), FlowFamily::kUnknown);
  }
}

TEST(PlainProfile, OffersFlagsAndNeverGuesses) {
  EXPECT_TRUE(refuses(rows("{0} {1} {2}"), {"--columns"}));
  EXPECT_TRUE(refuses("y+ U+\n" + rows("{1} {2}"), {"--re-tau"}));
  EXPECT_TRUE(refuses("y+ U\n" + rows("{1} {0}"), {"--friction-velocity"}));
  EXPECT_TRUE(refuses("y U+\n" + rows("{1} {2}"), {"--viscosity"}));
  EXPECT_TRUE(refuses("# Re_tau = 5,200\ny+ U+\n" + rows("{1} {2}"), {"data:1:", "5,200"}));
  ReferenceHints hints;
  hints.re_tau = 50;
  EXPECT_TRUE(refuses("y/h y+ U+\n" + rows("{0} {1} {2}"), {"--re-tau", "50", "60"}, hints));
  hints.columns = "y+,U+";
  EXPECT_TRUE(refuses(rows("{0} {1} {2}"), {"2 names", "3 columns"}, hints));
  hints.re_tau = -1;
  EXPECT_TRUE(refuses(rows("{1} {2}"), {"--re-tau -1"}, hints));
}

TEST(PlainProfile, RefusesDamagedProfiles) {
  const std::string names = "y/h y+ U+\n";
  const std::string format = "{0} {1} {2}";
  EXPECT_TRUE(refuses(names + rows(format, 0, 40), {"data:42:", "truncated"}));
  EXPECT_TRUE(refuses(names + rows(format, 20), {"data:2:", "starts at"}));
  EXPECT_TRUE(refuses(names + rows(format, 0, 9) + rows(format, 9), {"data:12:", "must rise"}));
  EXPECT_TRUE(refuses(names + rows(format, 0, 1) + rows(format, 60), {"only 3 points"}));
  EXPECT_TRUE(refuses(names + rows("{0} {1} {0}"), {"data:3:", "same units"}));
  EXPECT_TRUE(refuses(names + rows("{2} {1} {2}"), {"distance from the wall"}));
}

}  // namespace
}  // namespace wmles::testing
