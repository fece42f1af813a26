// A run says when it is wrong, on the screen and in its summary.
#include <cmath>

#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

class WarnedRun : public Run {
 protected:
  bool warned(const std::string& name, const std::string& code) const {
    const nlohmann::json warnings = summary(name)["warnings"];
    return std::any_of(warnings.begin(), warnings.end(),
                       [&](const auto& warning) { return warning["code"] == code; });
  }

  /// A channel under a fixed gradient, whose force balance gives Re_τ = 4000.
  Outcome run_driven(const Words& more) const {
    const std::string text =
        "flow = {viscosity = 1e-5, pressure_gradient = 0.0016}\n"
        "grid = {size = [6.4, 2, 2.4], cells = [16, 16, 8]}\n";
    Words words = {"run", scratch.write("driven.toml", text), "--output", scratch / "run"};
    for (const std::string& word : more) {
      if (contains(word, "=")) words.emplace_back("--set");
      words.push_back(word);
    }
    return run_wmles(words);
  }

  const Words small = {"grid.cells=[16,16,8]"};
};

TEST_F(WarnedRun, TheSummaryHoldsEveryWarningOfTheScreen) {
  const Outcome outcome =
      run("run", small + Words{"time.max_steps=5", "wall.model=cabot", "wall.extrapolate=true"}, 2);
  std::string listed;
  const nlohmann::json warnings = summary("run")["warnings"];
  for (const auto& warning : warnings)
    listed += "warning: " + warning["message"].get<std::string>() + "\n";
  EXPECT_EQ(listed, outcome.errors);
  for (const char* code : {"ignored_key", "coarse_grid", "transient"})
    EXPECT_TRUE(warned("run", code)) << code;
}

TEST_F(WarnedRun, WhatAnInspectionFoundOutlivesARestart) {
  const Words quiet = small + Words{"flow.viscosity=0.05", "wall.model=no-slip"};
  must_run("whole", quiet + Words{"time.max_steps=610"});
  must_run("split", quiet + Words{"time.max_steps=605"});
  must_run("split", quiet + Words{"time.max_steps=610", "--restart"});
  EXPECT_TRUE(warned("whole", "relaminarising"));
  EXPECT_EQ(summary("split")["warnings"], summary("whole")["warnings"]);
  expect_same_files("split", "whole");
}

TEST_F(WarnedRun, TheHistoryOfAChannelHasItsFlowRateAndReynoldsNumber) {
  ASSERT_EQ(run_driven({"time.max_steps=20"}).status, 0);
  const auto bulk = column("run/history.csv", "bulk_velocity");
  const auto re_tau = column("run/history.csv", "re_tau"), cf = column("run/history.csv", "cf");
  ASSERT_EQ(bulk.size(), 3);
  for (std::size_t n = 0; n < bulk.size(); ++n)
    EXPECT_NEAR(re_tau[n], bulk[n] * std::sqrt(cf[n] / 2) / 1e-5, 1e-4);
}

TEST_F(WarnedRun, AnOlderHistoryGainsTheNewColumns) {
  must_run("run", small + Words{"time.max_steps=10"});
  scratch.write(
      "run/history.csv",
      "time,step,dt,cf,shape_factor,divergence\n0,0,0,0.003,1.3,0\n1,10,0.1,0.003,1.3,0\n");
  must_run("run", small + Words{"time.max_steps=20", "--restart"});
  EXPECT_PRED2(contains, bytes("run/history.csv"),
               "divergence,bulk_velocity,re_tau,lower_stress_x,lower_stress_z,upper_stress_x,upper_"
               "stress_z\n"
               "0,0,0,0.003,1.3,0,nan,nan,nan,nan,nan,nan\n"
               "1,10,0.1,0.003,1.3,0,nan,nan,nan,nan,nan,nan\n");
}

// Skin friction follows the Reynolds number as about its power -0.2.
TEST_F(WarnedRun, ANewFlowRateRescalesTheField) {
  for (const double bulk : {0.1, 20.0}) {
    must_run("run", small + Words{"time.max_steps=300", "--overwrite"});
    const double before = column("run/history.csv", "cf").back();
    must_run("run", small + Words{"time.max_steps=310", "--restart",
                                  "flow.bulk_velocity=" + std::to_string(bulk)});
    EXPECT_TRUE(warned("run", "rescaled"));
    EXPECT_FALSE(warned("run", "relaminarising") || warned("run", "unphysical"));
    EXPECT_NEAR(std::log(column("run/history.csv", "cf").back() / before) / std::log(bulk), -0.2,
                0.05);
  }
}

TEST_F(WarnedRun, ANewGradientRescalesTheField) {
  ASSERT_EQ(run_driven({"time.max_steps=300"}).status, 0);
  const double before = column("run/history.csv", "re_tau").back();
  ASSERT_EQ(run_driven({"time.max_steps=310", "flow.pressure_gradient=0.0064", "--restart"}).status,
            0);
  EXPECT_NEAR(column("run/history.csv", "re_tau").back() / before, 2, 0.06);
}

TEST_F(WarnedRun, ANewCourantNumberVoidsTheStatisticsAndANewSeedIsIgnored) {
  must_run("run", small + Words{"time.max_steps=10"});
  must_run("run", small + Words{"time.max_steps=12", "initial.seed=7", "--restart"});
  EXPECT_TRUE(warned("run", "ignored_key"));
  EXPECT_DOUBLE_EQ(summary("run")["averaging_time"], summary("run")["time"]);
  const double time = summary("run")["time"];
  must_run("run", small + Words{"time.max_steps=14", "time.cfl=0.5", "--restart"});
  EXPECT_TRUE(warned("run", "new_statistics"));
  EXPECT_NEAR(summary("run")["averaging_time"], summary("run")["time"].get<double>() - time, 1e-12);
}

TEST_F(WarnedRun, ATurbulentFlowInTwoDimensionsIsRefused) {
  const Outcome outcome = run("run", {"grid.cells=[16,16,1]"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "grid.cells has 1 cell along z");
  EXPECT_FALSE(std::filesystem::exists(scratch / "run"));
}

TEST_F(WarnedRun, TheToleranceEndsARoughChannelOnlyWhereItsForcesBalance) {
  const Outcome outcome = run_driven(
      {"wall.model=log-law", "wall.roughness=0.03", "statistics.tolerance=0.02", "time.end=5000"});
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_LT(summary("run")["time"], 5000);
  EXPECT_FALSE(warned("run", "transient"));
  EXPECT_NEAR(summary("run")["re_tau"], 4000, 40);
}

}  // namespace
}  // namespace wmles::testing
