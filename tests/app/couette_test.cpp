// Flows between moving walls, from the case to the comparison.
#include <fmt/format.h>

#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

/// Laminar flows with no stress on the upper wall, in the layout of Coleman et al. (2017).
std::string laminar_runs() {
  std::string text = "TITLE = \"CPQS\"\nVARIABLES = \"y\"\n\"U\"\n\"dU/dy\"\n";
  for (const char* name : {"C5a", "C10a"}) {
    text += fmt::format("ZONE T=\"Case {} (exact)\"\n I=101, J=1, K=1\n", name);
    for (int n = 0; n <= 100; ++n) {
      const double y = 1 - n / 50.0;
      text += fmt::format("{} {} {}\n", y, 1 - (1 - y) * (1 - y) / 2, 1 - y);
    }
  }
  return text;
}

TEST_F(Run, CouettePoiseuilleFlowIsComparedWithTheRunOfItsReynoldsNumber) {
  case_name = "poiseuille";
  const std::string file = scratch.write("runs.dat", laminar_runs());
  const Words flow = {"grid.cells=[2,32,1]", "flow.pressure_gradient=0.1", "statistics.start=45"};
  must_run("run", flow + Words{"wall.upper_velocity=[2,0]"});
  must_run("mirrored", flow + Words{"wall.lower_velocity=[1,0]", "wall.upper_velocity=[-1,0]"});
  for (const char* name : {"run", "mirrored"}) {
    const Outcome outcome = run_wmles({"compare", scratch / name, file, "--json"});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const auto figures = nlohmann::json::parse(outcome.output)["figures"];
    EXPECT_PRED2(contains, figures.at(0)["source"].get<std::string>(), "C10a");
    // The cells alone add a sixth of their height squared to the flow rate, which is 0.2%.
    for (const auto& figure : figures) EXPECT_NEAR(figure["error"], 0, 3e-3) << figure;
  }
  EXPECT_NEAR(summary("run")["wall_stress"]["lower"][0], 0.2, 1e-4);
  EXPECT_NEAR(summary("run")["bulk_velocity"], 4.0 / 3, 1e-3);
  EXPECT_NEAR(column("mirrored/history.csv", "upper_stress_x").back(), 0.2, 1e-4);

  must_run("slower", flow + Words{"wall.upper_velocity=[1.4,0]"});
  EXPECT_PRED2(contains, run_wmles({"compare", scratch / "slower", file}).errors, "C5a, C10a");
}

TEST_F(Run, ASidewaysPushOnRestartLeavesTheFlowAsItIs) {
  must_run("run", {"time.max_steps=4"});
  must_run("run", {"time.max_steps=20", "flow.spanwise_pressure_gradient=0.05", "--restart"});
  const std::vector<double> re_tau = column("run/history.csv", "re_tau");
  EXPECT_NEAR(summary("run")["re_tau"].get<double>() / re_tau.front(), 1, 0.05);
  EXPECT_GT(summary("run")["wall_stress"]["upper"][1], 0);
}

}  // namespace
}  // namespace wmles::testing
