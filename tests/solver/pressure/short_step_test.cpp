#include <gtest/gtest.h>

#include "solver/needs.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

double pressure_spread(const Experiment& flow) {
  const ArrayPart p = flow->fields_and_pressure().at("p");
  const auto [ny, nz, nx] = p.whole_shape;
  double sum = 0, squares = 0;
  for (std::int64_t n = 0; n < nx * ny * nz; ++n) {
    const double value = value_at(p, {n % nx, n / nx / nz, n / nx % nz});
    sum += value, squares += value * value;
  }
  return std::sqrt(squares / (nx * ny * nz) - std::pow(sum / (nx * ny * nz), 2));
}

TEST(ShortLastStep, LeavesThePressureOfTheStepBefore) {
  for (const char* name : {"channel_5200", "apg_coleman_e"}) {
    for (const char* closure : {"subgrid.model=selective", "subgrid.model=vreman"}) {
      std::vector<double> changes;
      for (const char* precision : {"solver.precision=single", "solver.precision=double"}) {
        const Words words = {"grid.cells=[48,14,8]", "time.step=0.01", precision, closure,
                             "output.snapshots_every=9"};
        Experiment whole(shipped_case(name, words + Words{"time.end=0.2"}));
        Experiment sliver(shipped_case(name, words + Words{"time.end=0.20000003"}));
        EXPECT_NEAR(pressure_spread(sliver.run()) / pressure_spread(whole.run()), 1, 0.05)
            << name << " " << precision;
        EXPECT_EQ(sliver->clock().step, 21);
        const State before = whole.state(), after = sliver.state();
        changes.push_back(velocity_difference(before, after));
        if (whole.settings.periodic_x()) continue;
        for (std::size_t n = 0; n < before.at("outlet/velocity").size(); ++n)
          ASSERT_NEAR(after.at("outlet/velocity")[n], before.at("outlet/velocity")[n], 1e-5);
      }
      // A trial step must leave no more trace than rounding.
      EXPECT_NEAR(changes[0], changes[1], 5e-6) << name;
    }
  }
}

// With no output of the pressure, its solver works in the memory of the eddy viscosity.
TEST(ParallelPressure, MayBorrowItsMemoryWithoutChangingABit) {
  for (const char* name : {"channel_5200", "apg_coleman_e"}) {
    const Words words = {"grid.cells=[48,16,10]", "time.step=0.01", "time.end=0.12000003",
                         "statistics.start=0"};
    Experiment borrows(shipped_case(name, words), true);
    Experiment owns(shipped_case(name, words + Words{"output.snapshots_every=9"}), true);
    ASSERT_TRUE(lends_eddy_viscosity(borrows.settings) && !lends_eddy_viscosity(owns.settings));
    EXPECT_EQ(borrows.run().state(), owns.run().state()) << name;
  }
}

}  // namespace
}  // namespace wmles::testing
