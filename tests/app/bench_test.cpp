#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "tests/support/program.hpp"

namespace wmles::testing {
namespace {

TEST(BenchCommand, SplitsTheCostOfAStepByPhase) {
  const Outcome outcome =
      run_wmles({"bench", "--set", "grid.cells=[16,12,8]", "--steps", "10", "--json"}, 2);
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const auto report = nlohmann::json::parse(outcome.output);
  double sum = 0;
  for (const auto& phase : report["phases"]) sum += phase["ns_per_cell_step"].get<double>();
  EXPECT_NEAR(sum / report["ns_per_cell_step"].get<double>(), 1, 1e-9);
  for (const char* name : {"momentum", "subgrid", "wall_model", "transforms", "tridiagonal",
                           "communication", "statistics"}) {
    EXPECT_GT(report["phases"][name]["ns_per_cell_step"], 0) << name;
  }
  EXPECT_EQ(report["ranks"], 2);
  EXPECT_GT(report["bandwidth_gb_per_s"], 0);
  EXPECT_GT(report["peak_gflop_per_s"], 0);
  // Two projections, each with a real transform of 16 by 8 values both ways.
  EXPECT_DOUBLE_EQ(report["phases"]["transforms"]["flop_per_cell_step"], 2 * 2 * 2.5 * 7);
  // The velocity six times, three messages for each projection, and two for the closure. The
  // one sample of the statistics sends the velocity again.
  EXPECT_DOUBLE_EQ(report["messages_per_step"], 6 * 3 + 2 * 3 + 2 + 3.0 / 10);
  EXPECT_GT(report["seconds_per_unit_time"], 0);
}

TEST(BenchCommand, RefusesBadInput) {
  for (const char* steps : {"0", "2.5"}) {
    const Outcome outcome = run_wmles({"bench", "--steps", steps});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.errors, "--steps")) << outcome.errors;
  }
  const Outcome outcome = run_wmles({"bench", "--set", "grid.cels=[8,8,8]"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.errors, "grid.cels")) << outcome.errors;
}

}  // namespace
}  // namespace wmles::testing
