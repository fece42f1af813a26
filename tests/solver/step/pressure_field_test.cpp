// The pressure belongs to the place and the time of the velocity.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// Over the cells along x from `first` to before `end`.
double pressure_spread(const Experiment& flow, std::int64_t first, std::int64_t end) {
  const ArrayPart p = flow->fields_and_pressure().at("p");
  const std::int64_t nz = p.whole_shape[1], nx = end - first, count = nx * p.whole_shape[0] * nz;
  double sum = 0, squares = 0;
  for (std::int64_t n = 0; n < count; ++n) {
    const double value = value_at(p, {first + n % nx, n / nx / nz, n / nx % nz});
    sum += value, squares += value * value;
  }
  return std::sqrt(squares / count - std::pow(sum / count, 2));
}

TEST(PressureField, IsThatOfTheTaylorGreenVortexFromTheFirstFieldOn) {
  for (const char* scheme : {"time.scheme=moving-frame", "time.scheme=three-stage"}) {
    Experiment vortex(shipped_case("taylor_green", {"grid.cells=[64,32,1]", scheme}));
    for (const int steps : {0, 7}) {
      const ArrayPart p = vortex.run(steps)->fields_and_pressure().at("p");
      const double decay = std::exp(-4 * vortex.settings.flow.viscosity * vortex->clock().time);
      const auto error = [&](int i, int j) {
        return value_at(p, {i, j, 0}) -
               decay / 4 *
                   (std::cos(2 * vortex.grid.x.centre(i)) + std::cos(2 * vortex.grid.y.centre(j)));
      };
      for (int n = 0; n < 64 * 32; ++n) ASSERT_NEAR(error(n % 64, n / 64), error(0, 0), 0.004);
    }
  }
}

// Any step renews the eddies on the inlet, which moves the pressure beside it a little.
TEST(PressureField, DoesNotDependOnWhereTheEndCutsAStep) {
  for (const char* precision : {"solver.precision=single", "solver.precision=double"}) {
    const Words plate = {"grid.size=[16,3.6,2.4]", "grid.cells=[96,20,16]", precision};
    Experiment whole(shipped_case("zpg", plate));
    double ratio = 0;  // one column at one instant is noisy
    for (int n = 0; n < 10; ++n) {
      whole.run(n == 0 ? 75 : 5);
      ratio += pressure_spread(whole, 0, 1) / pressure_spread(whole, 20, 70) / 10;
    }
    EXPECT_NEAR(ratio, 1, 0.5);
    const double end = whole->clock().time, at_inlet = pressure_spread(whole, 0, 1);
    for (const double more : {1e-6, 0.005, 0.02}) {
      Experiment cut(shipped_case("zpg", plate + Words{fmt::format("time.end={}", end + more)}));
      cut.restore(whole.state());
      EXPECT_NEAR(pressure_spread(cut.run(), 0, 1) / at_inlet, 1, 0.2) << precision << more;
    }
  }
}

// Bernoulli's sum is uniform in the free stream. A shift of P by half a cell would add 0.005.
TEST(PressureField, ItsMeanLiesWhereTheMeanVelocityDoes) {
  for (const char* scheme : {"time.scheme=moving-frame", "time.scheme=four-stage"}) {
    Experiment layer(
        shipped_case("zpg", {"grid.size=[32,5,2.4]", "grid.cells=[128,20,8]", "grid.layer_height=0",
                             scheme, "top.transpiration=\"0.16*exp(-((x-16)/1.7)^2)\"",
                             "statistics.start=40", "time.end=100"}));
    const Results mean = layer.run()->results();
    std::vector<double> head;
    const int j = layer.grid.y.cell_at(3.5);
    for (int i = 16; i < 112; ++i)
      head.push_back(mean.p(i, j) + (std::pow(mean.u(i, j), 2) + std::pow(mean.v(i, j), 2)) / 2);
    EXPECT_LT(std::ranges::max(head) - std::ranges::min(head), 0.0015) << scheme;
  }
}

TEST(ParallelPressureField, IsTheSameOnAnyRanksAndChangesNoBitOfTheFlow) {
  for (const char* name : {"channel_5200", "apg_coleman_e"}) {
    const Settings settings = shipped_case(name, {"grid.cells=[48,16,10]"});
    Experiment asked(settings, true), left_alone(settings, true), alone(settings);
    for (int step = 0; step < 6; ++step) asked.run(1)->fields_and_pressure();
    EXPECT_EQ(asked.state(), left_alone.run(6).state()) << name;
    const Profiles own = asked->results().p, whole = alone.run(6)->results().p;
    for (const int s : own.stretch().each()) EXPECT_NEAR(own(s, 3), whole(s, 3), 1e-10) << name;
  }
}

}  // namespace
}  // namespace wmles::testing
