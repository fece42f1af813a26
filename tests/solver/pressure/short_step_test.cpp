#include <gtest/gtest.h>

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
    std::vector<double> changes;
    for (const char* precision : {"solver.precision=single", "solver.precision=double"}) {
      const Words words = {"grid.cells=[48,14,8]", "time.step=0.01", precision};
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

}  // namespace
}  // namespace wmles::testing
