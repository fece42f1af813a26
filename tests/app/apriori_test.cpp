// wmles apriori and wmles calibrate, as a user runs them.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "io/text.hpp"
#include "tests/support/files.hpp"
#include "tests/support/program.hpp"

namespace wmles::testing {
namespace {

using nlohmann::json;

double reichardt(double y) {
  return std::log1p(0.41 * y) / 0.41 + 7.8 * (1 - std::exp(-y / 11) - y / 11 * std::exp(-y / 3));
}

class AprioriCommand : public ::testing::Test {
 protected:
  std::string profile(int re_tau) const {
    std::string text = fmt::format("# Re_tau = {}\ny+,U+\n", re_tau);
    for (int i = 0; i <= 100; ++i) {
      const double y = re_tau * std::pow(i / 100., 3);
      text += fmt::format("{},{}\n", y, reichardt(y));
    }
    return folder.write(fmt::format("={}.csv", re_tau), text);
  }

  ScratchFolder folder;
};

TEST_F(AprioriCommand, ListsEachProfileAndModelAsJson) {
  const std::string file = profile(1000);
  const Outcome outcome =
      run_wmles({"apriori", "--model", "reichardt", "--model", "cabot", file, "--json"});
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const json rows = json::parse(outcome.output);
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(rows[0]["file"], file);
  EXPECT_EQ(rows[1]["model"], "cabot");
  EXPECT_EQ(rows[0]["re_tau"], 1000);
  EXPECT_GT(rows[0]["shape_factor"], 1);
  EXPECT_NEAR(rows[0]["stress_error"], 0, 1e-5);
}

TEST_F(AprioriCommand, DoesNotGuessThePressureGradient) {
  const Outcome outcome = run_wmles({"apriori", profile(1000), "--model", "griffin-fu-alpha"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.errors, "--alpha"));
  EXPECT_EQ(
      run_wmles({"apriori", profile(1000), "--model", "griffin-fu-alpha", "--alpha", "0"}).status,
      0);
}

TEST_F(AprioriCommand, WritesEveryAnalysisAndOverwritesOnlyOnRequest) {
  Words command{"apriori",    profile(1000), "--flow",   "channel",
                "--analysis", "all",         "--output", folder / "out"};
  ASSERT_EQ(run_wmles(command).status, 0);
  for (const char* name : {"errors", "profiles", "mixing-lengths", "cancellation", "damping",
                           "exponent", "iteration"}) {
    EXPECT_TRUE(contains(read_bytes(folder / "out" / (name + std::string(".csv"))), "\"'=1000\","))
        << name;
  }
  EXPECT_EQ(run_wmles(command).status, 2);
  command.emplace_back("--overwrite");
  EXPECT_EQ(run_wmles(command).status, 0);
}

TEST_F(AprioriCommand, NamesTheFlagThatIsBad) {
  const Words commands[] = {{"apriori", "--matching-height", "nan"},
                            {"apriori", "--analysis", "eror"},
                            {"apriori", "--model", "cabbot"},
                            {"apriori", "--min-re-tau", "2000"},
                            {"apriori", "--blend-exponent", "0", "--model", "custom"},
                            {"calibrate", "--predictor", "gamma"},
                            {"calibrate", "--predictor", "log-re-tau"},
                            {"calibrate", "--save", folder / "no/fit.json"}};
  for (Words command : commands) {
    command.push_back(profile(1000));
    const Outcome outcome = run_wmles(command);
    EXPECT_EQ(outcome.status, 2) << command[1];
    EXPECT_TRUE(contains(outcome.errors, command[1])) << outcome.errors;
  }
}

TEST_F(AprioriCommand, ASavedFitIsAModelAndADamagedOneIsRefused) {
  const std::string fit = folder / "fit.json";
  // Two coefficients meet two profiles exactly.
  ASSERT_EQ(run_wmles({"calibrate", profile(500), profile(4000), "--predictor", "log-re-tau",
                       "--save", fit})
                .status,
            0);
  const Words wall{"wall",        "--model",
                   "custom",      "--fit",
                   fit,           "--json",
                   "--height",    "400",
                   "--viscosity", "1",
                   "--thickness", "4000",
                   "--velocity",  fmt::format("{}", reichardt(400))};
  EXPECT_NEAR(json::parse(run_wmles(wall).output)["friction_velocity"], 1, 1e-5);

  const std::string good = read_bytes(fit);
  for (const std::string& bad :
       {good.substr(0, 60), replace_all(good, "kappa", "kapa"), replace_all(good, "0.38", "-1"),
        replace_all(good, "log-re-tau", "re"),
        replace_all(good, "\"lowest\"", "\"x\": 1, \"lowest\""), std::string("[]")}) {
    folder.write("fit.json", bad);
    const Outcome outcome = run_wmles(wall);
    EXPECT_EQ(outcome.status, 2) << bad;
    EXPECT_TRUE(contains(outcome.errors, "fit.json")) << outcome.errors;
  }
}

}  // namespace
}  // namespace wmles::testing
