// The readers on the real files, where those are at hand.
#include <gtest/gtest.h>

#include <numeric>

#include <algorithm>

#include "io/reference/reference.hpp"
#include "io/text.hpp"
#include "numerics/interpolate.hpp"
#include "tests/io/refusal.hpp"
#include "tests/support/files.hpp"
#include "tests/support/published.hpp"

namespace wmles::testing {
namespace {

class PublishedData : public ::testing::Test {
 protected:
  void SetUp() override {
    const auto found = reference_folder();
    if (!found) GTEST_SKIP() << "no folder of reference data";
    folder = *found;
  }
  std::filesystem::path folder;
};

TEST_F(PublishedData, ProfilesHaveTheirPublishedScales) {
  struct Expected {
    const char* file;
    FlowFamily family;
    double re_tau;
    double u_plus;  ///< at a tenth of the thickness
  };
  for (const Expected& expected : {
           Expected{"channel/LM_Channel_0550_mean_prof.dat", FlowFamily::kChannel, 543, 15.068},
           {"channel/LM_Channel_5200_mean_prof.dat", FlowFamily::kChannel, 5186, 20.569},
           {"channel/Re2000.prof", FlowFamily::kChannel, 2004, 18.145},
           {"pipe/Pipe_profiles_Retau1140.dat", FlowFamily::kPipe, 1137, 16.870},
           {"zpg/Re_theta_5000.prof", FlowFamily::kFlatPlate, 1571, 17.474},
           {"zpg/vel_1000_dns.prof", FlowFamily::kFlatPlate, 359, 13.836},
           {"zpg/vel_11000_DNS.dat", FlowFamily::kFlatPlate, 2479, 18.477},
       }) {
    SCOPED_TRACE(expected.file);
    const auto profile = std::get<MeanProfile>(read_reference(folder / expected.file));
    EXPECT_EQ(profile.family, expected.family);
    EXPECT_NEAR(profile.re_tau, expected.re_tau, 0.51);
    EXPECT_NEAR(interpolate(profile.y_plus, profile.u_plus, profile.re_tau / 10), expected.u_plus,
                3e-3);
  }
}

TEST_F(PublishedData, BulkVelocityGivesThePublishedSkinFriction) {
  const auto reference = read_reference(folder / "channel/LM_Channel_0180_mean_prof.dat");
  EXPECT_NEAR(std::get<MeanProfile>(reference).skin_friction.value_or(0), 8.1233e-3, 1e-7);
}

TEST_F(PublishedData, EveryProfileIsReadWholeAndRefusedWhenCutShort) {
  const ScratchFolder scratch;
  for (const std::filesystem::path& file : published_profiles(folder)) {
    SCOPED_TRACE(file);
    EXPECT_NO_THROW(read_reference(file));
    const std::string text = read_text(file);
    const auto cut_short =
        scratch.write("data", text.substr(0, text.find('\n', text.size() / 8) + 1));
    EXPECT_TRUE(is_refused([&] { read_reference(cut_short); }, {"data:"}));
  }
}

TEST_F(PublishedData, SpectraAlongXAndZHoldTheSameVariance) {
  const auto variance = [&](const char* name, bool streamwise) {
    const auto spectra = std::get<ChannelSpectra>(read_reference(folder / name));
    EXPECT_EQ(spectra.streamwise, streamwise);
    EXPECT_NEAR(spectra.re_tau, 587.19, 0.01);
    EXPECT_NEAR(spectra.height, 0.101, 0.001);
    return spectra.wavenumber[1] * std::reduce(spectra.vv.begin(), spectra.vv.end());
  };
  EXPECT_NEAR(
      variance("channel/chan590.xspec.59", true) / variance("channel/chan590.zspec.59", false), 1,
      1e-3);
}

TEST_F(PublishedData, DeceleratedLayersHaveTheirPublishedScales) {
  const auto layer =
      std::get<StreamwiseDistributions>(read_reference(folder / "apg/Qofx_CaseE.dat"));
  EXPECT_NEAR(1 / layer.viscosity.value_or(NAN), 180000, 1);
  const auto bubble =
      std::get<StreamwiseDistributions>(read_reference(folder / "apg/Qofx_CaseC_xavg.dat"));
  EXPECT_NEAR(1 / bubble.viscosity.value_or(NAN), 80000, 1);
  EXPECT_LT(std::ranges::min(bubble.skin_friction), 0);
  EXPECT_EQ(
      std::get<StationTable>(read_reference(folder / "apg/gungor_stations.csv")).stations.size(),
      19);
}

}  // namespace
}  // namespace wmles::testing
