#include <gtest/gtest.h>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

double sum_at(const Budget& budget, int j) {
  double sum = 0;
  for (const std::vector<double>& term : budget.terms) sum += term[j];
  return sum;
}

/// Of the fluctuations about the mean of each plane. A cell has half of that on each face of v.
std::vector<double> kinetic_energy(const Experiment& flow) {
  const State state = flow.state();
  const int ny = flow.grid.y.cells();
  std::vector<double> energy(ny);
  for (const std::string name : {"u", "v", "w"}) {
    const std::vector<double>& values = state.at("velocity/" + name);
    const std::ptrdiff_t count = std::ssize(values) / ny;
    for (int j = 0; j < ny; ++j) {
      const auto first = values.begin() + j * count, last = first + count;
      const double mean = std::accumulate(first, last, 0.0) / count;
      const double half = (std::inner_product(first, last, first, 0.0) / count - mean * mean) / 2;
      energy[j] += name == "v" ? half / 2 : half;
      if (name == "v" && j + 1 < ny) energy[j + 1] += half / 2;
    }
  }
  return energy;
}

TEST(EnergyBudget, AccountsForTheChangeOfEnergyAtEveryHeight) {
  for (const char* choice :
       {"time.scheme=moving-frame", "subgrid.model=vreman", "wall.model=no-slip"}) {
    Experiment flow(shipped_case(
        "channel_550", {"grid.cells=[16,14,12]", "grid.size=[1.6,2,0.9]", "time.step=1e-5",
                        "statistics.start=0", "output.budget=true", choice}));
    const std::vector<double> before = kinetic_energy(flow), after = kinetic_energy(flow.run(1));
    const Budget budget = flow->results().budget;
    const double scale = -std::ranges::min(budget.terms[kSubgridSink]);
    for (int j = 0; j < 14; ++j)
      EXPECT_NEAR(sum_at(budget, j), (after[j] - before[j]) / 1e-5, 1e-2 * scale) << choice << j;
    for (const BudgetTerm term :
         {kTurbulentTransport, kPressureTransport, kViscousDiffusion, kSubgridTransport}) {
      double total = 0;
      for (int j = 0; j < 14; ++j) total += budget.terms[term][j] * flow.grid.y.width(j);
      EXPECT_NEAR(total / scale, 0, 1e-11) << kBudgetNames[term];
    }
  }
}

TEST(EnergyBudget, ClosesInATurbulentChannel) {
  Experiment flow(shipped_case("channel_5200",
                               {"grid.cells=[48,24,24]", "time.end=500", "solver.precision=single",
                                "statistics.every_steps=3", "output.budget=true"}));
  const Budget budget = flow.run()->results().budget;
  for (int j = 0; j < 24; ++j)
    EXPECT_NEAR(sum_at(budget, j) / std::ranges::max(budget.terms[kProduction]), 0, 0.03) << j;
}

TEST(ParallelBudget, ChangesNoBitOfTheFlowAndContinuesExactly) {
  const Words small = {"grid.cells=[16,12,8]", "statistics.start=0", "statistics.every_steps=2"};
  const Settings settings =
      shipped_case("channel_5200", small + Words{"output.budget=true", "output.correlations=true"});
  Experiment unbroken(settings, true), continued(settings, true),
      plain(shipped_case("channel_5200", small), true);
  continued.restore(unbroken.run(5).state());
  EXPECT_TRUE(continued.run(6).state() == unbroken.run(6).state());
  EXPECT_EQ(velocity_difference(plain.run(11).state(), unbroken.state()), 0);
}

}  // namespace
}  // namespace wmles::testing
