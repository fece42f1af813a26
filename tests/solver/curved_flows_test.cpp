#include <gtest/gtest.h>

#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>
#include <numbers>

#include "io/case/case.hpp"
#include "numerics/interpolate.hpp"
#include "solver/monitor/bubble.hpp"
#include "tests/solver/curved_flow.hpp"

namespace wmles::testing {
namespace {

constexpr Point kI(0, 1);

/// The friction and the pressure on a wall y = exp(ikx) under U = 1.5 y (2 - y), to first order.
/// The Orr-Sommerfeld equation is shot from the upper wall, for the stream function f.
std::array<Point, 2> response_to_wave(double k, double viscosity) {
  using Shot = std::array<Point, 4>;  // f and three derivatives
  const auto equation = [&](const Shot& f, Shot& slope, double y) {
    const Point advected = kI * k * (1.5 * y * (2 - y) * (f[2] - k * k * f[0]) + 3.0 * f[0]);
    slope = {f[1], f[2], f[3], advected / viscosity + 2 * k * k * f[2] - std::pow(k, 4) * f[0]};
  };
  boost::numeric::odeint::runge_kutta4_classic<Shot> stepper;
  Shot a{0, 0, 1, 0}, b{0, 0, 0, 1};
  for (int n = 0; n < 1000; ++n) {
    for (Shot* shot : {&a, &b}) stepper.do_step(equation, *shot, 2 - n * 0.002, -0.002);
  }
  // On the wall f = 0, and f' cancels the U that the wave rises into.
  const auto f = [&](int n) {
    return -3.0 * (b[0] * a[n] - a[0] * b[n]) / (b[0] * a[1] - a[0] * b[1]);
  };
  return {viscosity * (f(2) - 3.0), viscosity * (f(3) - k * k * f(1)) / (kI * k)};
}

TEST(WavyWall, FeelsTheFrictionAndThePressureOfPerturbationTheory) {
  constexpr double kWavenumber = std::numbers::pi / 2, kHeight = 0.002;
  Experiment run(shaped_channel("0.002*cos(pi*x/2)", {32, 48, 1},
                                {"initial.field=laminar", "time.end=8", "statistics.start=7.9"}));
  const Results results = run.run()->results();
  const Results::Wall& wall = results.wall;
  const std::array theory = response_to_wave(kWavenumber, 0.1);
  for (const int n : {0, 1}) {
    Point wave;
    for (int i = 0; i < 32; ++i) {
      const double value =
          (n == 0 ? wall.cf : wall.cp)[i] * std::pow(results.reference_velocity, 2) / 2;
      const double width = run.grid.wall_width(i);
      wave += value * std::polar(width / 2 / kHeight, -kWavenumber * wall.x[i]);
    }
    fmt::print("  {} is off by {:.2g}%\n", n == 0 ? "friction" : "pressure",
               100 * std::abs(wave / theory[n] - 1.0));
    EXPECT_LT(std::abs(wave / theory[n] - 1.0), 0.01);
  }
}

TEST(WavyWall, IsPushedByTheForceThatDrivesTheFlow) {
  Experiment run(shaped_channel("0.4*sin(pi*x/2)", {48, 24, 1},
                                {"initial.field=laminar", "time.end=25", "statistics.start=24.9"}));
  const Results results = run.run()->results();
  EXPECT_NEAR(results.drive, 0.3, 0.003);
  EXPECT_GT(results.force.pressure[0], 0.2 * results.force.friction[0]);
}

// The flow whose complex potential w gives the place as w + a tanh(k (w - i)). Its top is y = 1.
TEST(Bump, HasThePressureOfAPotentialFlow) {
  constexpr double kSize = -0.12, kRate = 0.9, kEnd = 6;
  const auto place = [=](double w) { return w + kSize * std::tanh(kRate * (w - kI)); };
  const auto speed = [=](double w) {
    return 1 / std::abs(1.0 + kSize * kRate / std::pow(std::cosh(kRate * (w - kI)), 2));
  };
  const double start = place(-kEnd).real();
  std::vector<double> x, cp;
  std::string rows;
  for (int n = 0; n <= 1200; ++n) {
    const double w = kEnd * (n / 600.0 - 1);
    x.push_back(place(w).real() - start), cp.push_back(1 - speed(w) * speed(w));
    rows += fmt::format("[{}, {}],", x.back(), place(w).imag());
  }
  const std::string text = fmt::format(
      "flow = {{viscosity = 0, bulk_velocity = 1}}\ngrid = {{size = [{}, 1, 1], cells = [320, 40, "
      "1]}}\n"
      "wall = {{model = \"free-slip\", shape = [{}]}}\nsubgrid.model = \"none\"\n"
      "initial.field = \"rest\"\ntime.end = 3\nstatistics.start = 2\n",
      x.back(), rows);
  Experiment run(parse_case(text, "bump.toml").settings);
  const Results::Wall wall = run.run()->results().wall;
  double worst = 0;
  for (std::size_t i = 0; i < wall.x.size(); ++i)
    worst = std::max(worst, std::abs(wall.cp[i] - interpolate(x, cp, wall.x[i])));
  fmt::print("  C_p falls to {:.3g}, and is off by {:.2g}\n", std::ranges::min(cp), worst);
  EXPECT_LT(std::ranges::min(cp), -0.8);
  EXPECT_LT(worst, 0.005);
}

TEST(LevelShape, GivesTheFlatFlowToRounding) {
  const std::pair<const char*, Words> flows[] = {
      {"channel_5200", {"grid.cells=[20,16,12]", "grid.size=[2,2,1]"}},
      {"channel_5200", {"grid.cells=[20,16,12]", "time.scheme=four-stage", "subgrid.model=amd"}},
      {"zpg", {"grid.cells=[96,16,8]", "grid.size=[12,4,0.8]"}},
      {"bubble_coleman_c35", {"grid.cells=[75,17,10]", "subgrid.model=dynamic-smagorinsky"}}};
  for (const auto& [name, changes] : flows) {
    const Words both = changes + Words{"statistics.start=0", "solver.precision=double"};
    Experiment flat(shipped_case(name, both)),
        level(shipped_case(name, both + Words{"wall.shape=0"}));
    const double difference = velocity_difference(flat.run(20).state(), level.run(20).state());
    fmt::print("  {}: {:.2g}\n", name, difference);
    EXPECT_LT(difference, 1e-10);
    EXPECT_NEAR(level->results().wall.cf.back(), flat->results().wall.cf.back(), 1e-12);
  }
}

TEST(Hill, HoldsItsFlowRateAndHasTheSamePressureFromPetsc) {
  const Words small = {"grid.cells=[96,16,10]", "solver.precision=double"};
  Experiment own(shipped_case("hill_10595", small));
  const std::vector<double> u = own.run(10).state().at("velocity/u");
  for (const int i : {0, 31, 95}) {
    const Axis section = own.grid.section(i + 1);
    double flow_rate = 0;
    for (int row = 0; row < 160; ++row) flow_rate += u[row * 96 + i] * section.width(row / 10) / 10;
    EXPECT_NEAR(flow_rate, 2.035, 1e-12);
  }
  if (!has_petsc()) GTEST_SKIP() << "built without PETSc";
  Experiment petsc(shipped_case("hill_10595", small + Words{"solver.pressure=petsc"}));
  EXPECT_LT(velocity_difference(own.state(), petsc.run(10).state()), 1e-10);
}

TEST(PeriodicBubble, IsTheLongestAndMayStraddleTheEnds) {
  const std::vector<double> x = {0.5, 1.5, 2.5, 3.5, 4.5, 5.5};
  const Bubble bubble = find_periodic_bubble(x, {-1, 1, -1, 3, -1, -1}, 6);
  EXPECT_DOUBLE_EQ(bubble.separation.value_or(0), 4.25);
  EXPECT_DOUBLE_EQ(bubble.reattachment.value_or(0), 1);
  EXPECT_FALSE(find_periodic_bubble(x, {1, 1, 1, 1, 1, 1}, 6).separation);
}

}  // namespace
}  // namespace wmles::testing
