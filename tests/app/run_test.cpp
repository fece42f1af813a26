#include <fcntl.h>

#include <cmath>

#include "io/run/durable_file.hpp"
#include "io/run/statistics_file.hpp"
#include "solver/needs.hpp"
#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

TEST_F(Run, WritesEveryFileAndItsCaseRunsAgain) {
  const Outcome outcome = run("a b", {"time.max_steps=20"}, 2);
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_PRED2(contains, outcome.output, "time left");
  EXPECT_EQ(outcome.output.find_first_of("\r\033"), std::string::npos);
  const nlohmann::json written = summary("a b");
  EXPECT_EQ(written["status"], "finished");
  EXPECT_EQ(written["steps"], 20);
  EXPECT_EQ(written["ranks"], 2);
  EXPECT_LT(written["max_divergence"], 1e-10);
  EXPECT_NEAR(written["re_tau"], std::sqrt(written["cf"].get<double>() / 2) / 8e-6, 1e-6);
  EXPECT_EQ(written["cf"], dataset("a b/statistics.h5", "wall/cf").at(0));
  EXPECT_EQ(Hdf5File(scratch / "a b/checkpoint.h5", Hdf5File::kRead).shape("velocity/u"),
            (Hdf5File::Shape{23, 21, 35}));

  ASSERT_EQ(run_wmles({"run", scratch / "a b/case.toml", "--output", scratch / "again"}, 2).status,
            0);
  EXPECT_EQ(dataset("again/checkpoint.h5", "velocity/u"),
            dataset("a b/checkpoint.h5", "velocity/u"));
}

TEST_F(Run, NeverHarmsAnExistingRunByAccident) {
  must_run("run", {"time.max_steps=4", "checkpoint.every_steps=2"});
  const std::string checkpoint = bytes("run/checkpoint.h5"), resolved = bytes("run/case.toml");
  const auto expect_refusal = [&](const Words& more, const std::string& part) {
    const Outcome outcome = run("run", more);
    EXPECT_EQ(outcome.status, 2) << part;
    EXPECT_PRED2(contains, outcome.errors, part);
    EXPECT_EQ(bytes("run/case.toml"), resolved);
  };
  expect_refusal({}, "--overwrite");
  expect_refusal({"--restart", scratch.write("run/copy.h5", checkpoint)}, "--overwrite");
  expect_refusal({"--restart", "time.max_steps=4", "wall.model=cabot"}, "at the end of the run");
  const std::string written = bytes("run/summary.json");
  must_run("run", {"--restart", "time.max_steps=4"});
  EXPECT_EQ(bytes("run/summary.json"), written);
  expect_refusal({"--restart", scratch / "run/statistics.h5", "--overwrite"}, "not a checkpoint");
  expect_refusal({"--overwrite", "grid.cells=[100000,10000,10000]"}, "memory");
  {
    const PosixFile live(scratch / "run", O_RDONLY);
    ASSERT_TRUE(live.try_lock());
    expect_refusal({"--overwrite"}, "in use");
  }
  EXPECT_EQ(bytes("run/checkpoint.h5"), checkpoint);
  scratch.write("run/checkpoint.h5", checkpoint.substr(0, checkpoint.size() / 2));
  expect_refusal({"--restart"}, "checkpoint.previous.h5");
  must_run("run", {"time.max_steps=1", "--overwrite"});
  EXPECT_FALSE(std::filesystem::exists(scratch / "run/checkpoint.previous.h5"));
}

TEST_F(Run, KeepsAUsersOwnCaseInTheOutputFolder) {
  scratch.write("case.toml", "# mine\n");
  EXPECT_EQ(run(".", {}).status, 2);
  EXPECT_EQ(bytes("case.toml"), "# mine\n");
}

TEST_F(Run, TakesPetscOptionsBare) {
  if (!has_petsc()) GTEST_SKIP() << "built without PETSc";
  const Outcome outcome = run("run", {"time.max_steps=1", "solver.pressure=petsc", "-pc_type",
                                      "icc", "-ksp_view", "-ksp_typo", "cg"});
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_PRED2(contains, outcome.output, "type: icc");
  EXPECT_PRED2(contains, outcome.output, "-ksp_typo");
  EXPECT_EQ(summary("run")["pressure_solver"], "petsc");
  EXPECT_EQ(run("other", {"-ksp_view"}).status, 2);
}

TEST_F(Run, BadInputOnManyRanksGivesOneMessageAndNoFolder) {
  const Outcome outcome = run("run", {"grid.cells=[4,4,4]"}, 5);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "no room for 5 ranks");
  EXPECT_EQ(outcome.errors.find("error:"), outcome.errors.rfind("error:"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "run"));
}

TEST_F(Run, StopsOnTheWallClockWithFiniteResultsBeforeAveragingStarts) {
  must_run("run", {"time.wall_clock=0.3", "time.end=1e6", "statistics.start=1e5"});
  EXPECT_EQ(summary("run")["status"], "stopped");
  EXPECT_NEAR(summary("run")["cf"], 3.4e-3, 1e-3);
  const Outcome compared = run_wmles({"compare", scratch / "run"});
  EXPECT_EQ(compared.status, 2);
  EXPECT_PRED2(contains, compared.errors, "statistics.start");
}

TEST_F(Run, CompareJudgesAgainstTheCaseOrAFile) {
  must_run("run", {"time.max_steps=20", "reference.cf=0.002"});
  const double cf = summary("run")["cf"];
  Outcome outcome = run_wmles({"compare", scratch / "run", "--json"});
  EXPECT_EQ(outcome.status, 1);
  const nlohmann::json figure = nlohmann::json::parse(outcome.output)["figures"][0];
  EXPECT_EQ(figure["quantity"], "cf");
  EXPECT_NEAR(figure["error"], cf / 0.002 - 1, 1e-12);
  must_run("run", {"time.max_steps=20", "reference.cf_tolerance=0.2",
                   "reference.shape_factor_tolerance=0.2", "--overwrite"});
  EXPECT_EQ(run_wmles({"compare", scratch / "run"}).status, 0);
  EXPECT_EQ(run_wmles({"compare", scratch / "nowhere"}).status, 2);

  if (const auto data = reference_folder()) {
    outcome = run_wmles(
        {"compare", scratch / "run", *data / "channel/LM_Channel_5200_mean_prof.dat", "--json"});
    const nlohmann::json figures = nlohmann::json::parse(outcome.output)["figures"];
    EXPECT_NEAR(figures[0]["reference"], 3.4424e-3, 1e-7);
    EXPECT_NEAR(figures[1]["reference"], 1.259, 1e-3);
    EXPECT_NEAR(figures[2]["reference"], 20.569, 2e-3);
    EXPECT_EQ(run_wmles({"compare", scratch / "run", *data / "apg/Qofx_CaseE.dat"}).status, 2);
  }
}

TEST_F(Run, CheckPrintsACaseWithItsCellSizes) {
  const Outcome outcome = run_wmles(
      {"check", "--set", "wall.matching_height=0.3", source_file("cases/channel_5200.toml")});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_PRED2(contains, outcome.output, "wall units");
  EXPECT_PRED2(contains, outcome.errors, "warning: wall.matching_height");
  EXPECT_EQ(parse_case(outcome.output, "").settings.wall.matching_height, 0.3);
}

}  // namespace
}  // namespace wmles::testing
