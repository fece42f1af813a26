// One flow in the many forms in which people tabulate it.
#include <gtest/gtest.h>

#include <random>

#include "io/reference/reference.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"
#include "tests/io/model_channel.hpp"
#include "tests/io/refusal.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

class TabulatedChannel : public ::testing::Test {
 protected:
  using Row = std::vector<double>;
  static constexpr double kProbe = 0.125;  // y/delta of row 16

  template <class Kind = MeanProfile>
  Kind read(const std::string& text, const ReferenceHints& hints = {}) {
    log = {};
    return std::get<Kind>(read_reference(folder.write("data.csv", text), hints, log));
  }
  ::testing::AssertionResult refuses(const std::string& text, const Words& parts,
                                     const ReferenceHints& hints = {}) {
    return is_refused([&] { read_reference(folder.write("data.csv", text), hints); }, parts);
  }
  template <class Profile>
  double probe(const Profile& profile, const std::vector<double>& values) const {
    return values.empty() ? NAN : interpolate(profile.y_plus, values, kProbe * flow.re_tau);
  }
  void expect_flow(const MeanProfile& profile) const {
    EXPECT_NEAR(profile.re_tau / flow.re_tau, 1, 1e-6);
    EXPECT_NEAR(probe(profile, profile.u_plus), flow.u(kProbe), 1e-5);
    EXPECT_NEAR(profile.y_plus.back() / flow.re_tau, 1, 1e-6);
  }
  std::string inner_table(const std::string& title) const {
    return channel_table(title + "\ny+,U+", [&](double eta) {
      return Row{flow.y_plus(eta), flow.u(eta)};
    });
  }
  bool warned(const char* part) const { return contains(comma_list(log.warnings), part); }

  ModelChannel flow;
  ScratchFolder folder;
  ReadingLog log;
};

TEST_F(TabulatedChannel, ALineOfParametersOutranksATitle) {
  for (const char* title : {"# After \"Channels up to Re_tau = 820\"\n# Re_tau = 800",
                            "# Re_tau: 800\n# See DNS of channel flow at Re_tau=2000, J. Turb.",
                            "# Channels up to Re_tau=820\n# This one has Re_τ = 800.", "Re_tau,800",
                            "# Ref: 'DNS at Re_tau = 820'\n# This case has Re_tau = 800",
                            "# Smith et al., channels for Re_tau = 180-820\n# Re_tau ~ 800",
                            "# nominal Re_tau = 820\n# actual Re_tau = 800",
                            "% Re_{\\tau} = u_tau h/nu = 800, nx = 128"}) {
    SCOPED_TRACE(title);
    expect_flow(read(inner_table(title)));
  }
  EXPECT_TRUE(refuses(inner_table("# Channels up to Re_tau = 820"), {"--re-tau"}));
  EXPECT_TRUE(refuses(inner_table("# Re_tau = 820\n# Re_tau = 800"), {"820", "800", "--re-tau"}));
  EXPECT_TRUE(refuses(inner_table("# Smith et al., DNS at Re_tau = 820"), {"--re-tau"}));
}

TEST_F(TabulatedChannel, IsTheSameFromAnyOriginInAnyDirection) {
  std::mt19937 random(5);
  for (int trial = 0; trial < 120; ++trial) {
    flow.re_tau = 150 + random() % 5000;
    const bool over_full_height = random() % 2 == 0;
    const int origin = random() % 2, skipped = 2 * (random() % 2),
              part = over_full_height && origin == 0 ? 0 : random() % 3;
    int first = part == 2 ? 32 : skipped, last = part == 1 ? 32 : 64 - skipped;
    if (random() % 2 == 0) std::swap(first, last);
    const std::string text = channel_table(
        fmt::format("# Re_tau = {}\n{},U+,uv+", flow.re_tau, over_full_height ? "y/H" : "y/delta"),
        [&](double eta) {
          return Row{(eta - origin) / (over_full_height ? 2 : 1), flow.u(eta), flow.uv(eta)};
        },
        first, last);
    SCOPED_TRACE(text.substr(0, 200));
    const MeanProfile profile = read(text);
    expect_flow(profile);
    EXPECT_NEAR(probe(profile, profile.uv_plus), flow.uv(kProbe), 1e-6);
    EXPECT_EQ(comma_list(log.warnings), "");
  }
}

TEST_F(TabulatedChannel, TheCentrelineGivesTheReynoldsNumber) {
  const double re_tau = flow.re_tau;
  expect_flow(read(channel_table(
      "y+,U+",
      [&](double eta) {
        return Row{re_tau * eta, flow.u(eta)};
      },
      0, 64)));
  expect_flow(read(channel_table(
      "y/H,y+,U+",
      [&](double eta) {
        return Row{eta / 2, re_tau * eta, flow.u(eta)};
      },
      1, 63)));
  expect_flow(read(channel_table(
      "y/h,y+,U+",
      [&](double eta) {
        return Row{eta - 1, flow.y_plus(eta), flow.u(eta)};
      },
      0, 64)));
  expect_flow(read(channel_table(
      "y/h,y+,U+",
      [&](double eta) {
        return Row{eta - 1, re_tau * (eta - 1), flow.u(eta)};
      },
      0, 64)));
  expect_flow(read(channel_table(
                       "y,U",
                       [&](double eta) {
                         return Row{0.1 * eta, 0.5 * flow.u(eta)};
                       },
                       0, 64),
                   {.viscosity = 0.05 / re_tau, .friction_velocity = 0.5}));
}

TEST_F(TabulatedChannel, HalfOfTheFullHeightNeedsAChoice) {
  const auto row = [&](double eta) { return Row{eta / 2, flow.y_plus(eta), flow.u(eta)}; };
  EXPECT_TRUE(refuses(channel_table("y/H,y+,U+", row),
                      {"full height", "'y/2h=1'", "half height", "'y/delta=1'"}));
  expect_flow(read(channel_table("y/H,y+,U+", row), {.columns = "y/2h=1"}));
  EXPECT_TRUE(refuses(channel_table("# Re_tau = 800\ny/H,other,U+", row), {"'y/2h=1'"}));
}

TEST_F(TabulatedChannel, RangesThatNoChannelHasAreRefused) {
  EXPECT_TRUE(refuses(channel_table(
                          "y/h,U+",
                          [&](double eta) {
                            return Row{eta, flow.u(eta) * (1 - eta / 4)};
                          },
                          0, 64),
                      {"two sides differ"}, {.re_tau = 800}));
  EXPECT_TRUE(refuses(inner_table("# Re_tau = 400"), {"beyond the centre"}, {.flow = "channel"}));
}

TEST_F(TabulatedChannel, IsTheSameInAnyUnitsOfLengthAndSpeed) {
  std::mt19937 random(6);
  for (const auto& [length, metres] :
       {std::pair{"mm", 1e-3}, {"cm", 1e-2}, {"in", 0.0254}, {"ft", 0.3048}, {"m", 1.0}}) {
    const double u_tau = 0.1 + 0.01 * (random() % 100), nu = 1e-6 * (1 + random() % 20);
    const double delta = flow.re_tau * nu / u_tau;
    const auto row = [&, size = metres](double eta) {
      return Row{eta * delta / size, u_tau * flow.u(eta), 100 * u_tau * std::sqrt(flow.uu(eta)),
                 -u_tau * u_tau * flow.uv(eta)};
    };
    const std::string text =
        channel_table(fmt::format("y [{}],U [m/s],u_rms [cm/s],-u'v'", length), row);
    const std::string stated =
        fmt::format("# u_tau = {} m/s, nu = {} m^2/s, delta = {} mm\n", u_tau, nu, 1e3 * delta);
    for (const MeanProfile& profile :
         {read(text, {.viscosity = nu, .friction_velocity = u_tau, .thickness = delta}),
          read(text, {.viscosity = nu / metres,
                     .friction_velocity = u_tau,
                     .thickness = delta / metres,
                     .length_scale = 1}),
          read(text, {.re_tau = flow.re_tau, .friction_velocity = u_tau, .thickness = delta}),
          read(stated + text)}) {
      SCOPED_TRACE(length);
      expect_flow(profile);
      EXPECT_NEAR(probe(profile, profile.uu_plus), flow.uu(kProbe), 1e-6);
      EXPECT_NEAR(probe(profile, profile.uv_plus), flow.uv(kProbe), 1e-6);
    }
  }
}

TEST_F(TabulatedChannel, ScalesInAnotherUnitAreRefusedAndNeverConverted) {
  const auto table = [&](const char* names, double length, double speed) {
    return channel_table(names, [&](double eta) {
      return Row{length * 0.04 * eta, speed * 0.3 * flow.u(eta)};
    });
  };
  const ReferenceHints si{
      .flow = "channel", .viscosity = 1.5e-5, .friction_velocity = 0.3, .thickness = 0.04};
  ReferenceHints hints = si;
  EXPECT_TRUE(refuses(table("y,U", 1e3, 1), {"--length-scale"}, hints));
  hints.length_scale = 1e-3;
  expect_flow(read(table("y,U", 1e3, 1), hints));

  hints = si;
  hints.thickness = 40;
  const auto coarse = [&](double eta) { return Row{40 * eta, 0.3 * flow.u(eta)}; };
  EXPECT_TRUE(refuses(channel_table("y,U", coarse, 12), {"'y [mm]'", "--length-scale 1."}, hints));
  EXPECT_TRUE(refuses(table("y [mm],U [m/s]", 1e3, 1), {"--thickness 0.04"}, hints));

  hints = si;
  const std::string feet = table("y [m],U [ft/s]", 1, 1 / 0.3048);
  EXPECT_TRUE(refuses(feet, {"--length-scale 1 ", "--velocity-scale 0.3048"}, hints));
  hints.length_scale = 1;
  hints.velocity_scale = 0.3048;
  expect_flow(read(feet, hints));
}

TEST_F(TabulatedChannel, AUnitThatIsNotUtf8IsNotReadAsAnother) {
  EXPECT_TRUE(refuses("x [\xB5m],Ue\n0,1\n1,2\n", {"not UTF-8", "--columns"}));
}

TEST_F(TabulatedChannel, AShearStressOfTheOtherSignIsReversedAloud) {
  for (const auto& [name, sign] : {std::pair{"uv+", -1}, {"-uv+", 1}}) {
    const MeanProfile profile =
        read(channel_table(std::string("y/h,U+,") + name,
                           [&, by = sign](double eta) {
                             return Row{eta, flow.u(eta), by * flow.uv(eta)};
                           }),
             {.re_tau = 800});
    EXPECT_NEAR(probe(profile, profile.uv_plus), flow.uv(kProbe), 1e-9);
    EXPECT_TRUE(warned("sign"));
  }
}

TEST_F(TabulatedChannel, NoUsableColumnIsDroppedInSilence) {
  const MeanProfile profile = read(channel_table("y/h,U+,uv,dU/dy,uu/Uc^2,vv+,T",
                                                 [&](double eta) {
                                                   return Row{eta,
                                                              flow.u(eta),
                                                              0.0025 * flow.uv(eta),
                                                              0.3,
                                                              flow.uu(eta) / std::pow(flow.u(1), 2),
                                                              eta == 1 ? NAN : 1,
                                                              293};
                                                 }),
                                   {.re_tau = 800});
  EXPECT_NEAR(probe(profile, profile.uu_plus), flow.uu(kProbe), 1e-9);
  EXPECT_TRUE(profile.uv_plus.empty() && profile.vv_plus.empty() && profile.du_dy_plus.empty());
  EXPECT_TRUE(warned("'uv' is left out") && warned("(vv+)"));
  ASSERT_EQ(log.notes.size(), 1);
  EXPECT_TRUE(contains(log.notes[0], "U+ from 'U+'"));
  EXPECT_TRUE(contains(log.notes[0], "not used: 'uv', 'dU/dy', 'vv+', 'T'"));
}

TEST_F(TabulatedChannel, StressesAloneAreAReference) {
  const auto row = [&](double eta) { return Row{eta, flow.uu(eta), flow.uv(eta)}; };
  for (const auto& [names, last] : {std::pair{"y/h,uu+,uv+", 32}, {"y/h,uu+,uv+", 64}}) {
    const auto stresses =
        read<FluctuationProfile>(channel_table(names, row, 0, last), {.re_tau = 800});
    EXPECT_EQ(stresses.y_plus.size(), 33);
    EXPECT_NEAR(probe(stresses, stresses.uu_plus), flow.uu(kProbe), 1e-9);
    EXPECT_NEAR(probe(stresses, stresses.uv_plus), flow.uv(kProbe), 1e-9);
    EXPECT_TRUE(stresses.vv_plus.empty());
  }
  EXPECT_TRUE(refuses(channel_table("y/h,u'u',u'v'", row), {"'uu+=2'"}, {.re_tau = 800}));
  EXPECT_TRUE(refuses(channel_table("y/h,-,uu+", row), {"variance"}, {.re_tau = 800}));
}

TEST_F(TabulatedChannel, OneOfSeveralProfilesIsChosenByItsPosition) {
  std::string text = "x [mm],y+,U+\n";
  for (const double x : {300, 500}) {
    text += channel_table("", [&](double eta) {
      return Row{x, flow.y_plus(eta), x / 500 * flow.u(eta)};
    });
  }
  EXPECT_TRUE(refuses(text, {"--position"}, {.re_tau = 800}));
  EXPECT_TRUE(refuses(text, {"nearest is at x = 0.3"}, {.re_tau = 800, .position = 0.35}));
  const MeanProfile profile = read(text, {.re_tau = 800, .position = 0.5});
  expect_flow(profile);
  EXPECT_EQ(profile.x, 0.5);
}

TEST_F(TabulatedChannel, ARefusalTellsOfAColumnThatWasLeftOut) {
  const auto row = [&](double eta) { return Row{eta, flow.y_plus(eta), flow.u(eta)}; };
  const std::string text = replace_all(channel_table("y/delta,y+,U+", row), ",800,", ",8OO,");
  EXPECT_TRUE(refuses(text, {"--re-tau", ":34: '8OO'"}));
}

TEST_F(TabulatedChannel, ASkewnessIsNoStation) {
  const auto row = [&](double eta) { return Row{flow.y_plus(eta), flow.u(eta), 0.5 - eta}; };
  const MeanProfile profile = read(channel_table("y+,U+,S", row), {.re_tau = 800});
  expect_flow(profile);
  EXPECT_FALSE(profile.x);
}

TEST_F(TabulatedChannel, TheUserChoosesBetweenTwoColumns) {
  const std::string text = channel_table("y+,U+ (LES),U+ (DNS)", [&](double eta) {
    return Row{flow.y_plus(eta), 1.1 * flow.u(eta), flow.u(eta)};
  });
  EXPECT_TRUE(refuses(text, {"(LES)", "(DNS)", "--columns"}, {.re_tau = 800}));
  expect_flow(read(text, {.columns = "U+=3", .re_tau = 800}));
  expect_flow(read(text, {.columns = "U+=U+ (DNS)", .re_tau = 800}));
  EXPECT_TRUE(refuses(text, {"'4'", "1 to 3"}, {.columns = "U+=4"}));
}

TEST_F(TabulatedChannel, LeavesOutAPointThatSharesItsXAndSaysSo) {
  std::string rows = "x,cf\n";
  for (int x = 0; x < 30; ++x) rows += fmt::format("{},0.002\n", x);
  const auto layer = read<StreamwiseDistributions>(rows + "29,0.001\n");
  EXPECT_EQ(layer.skin_friction, std::vector(30, 0.002));
  EXPECT_TRUE(contains(log.warnings.at(0), "line 32"));
  EXPECT_TRUE(refuses("x,cf\n1,0.002\n1,0.001\n2,0.002\n", {"must rise"}));
}

}  // namespace
}  // namespace wmles::testing
