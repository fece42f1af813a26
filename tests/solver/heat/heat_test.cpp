#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "io/case/case.hpp"
#include "solver/needs.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// Runs until it is steady, with its viscosity and its conductivity near 0.1.
Results laminar_channel(int cells, const Words& more) {
  const Words keys = {"flow.viscosity=0.1",  "flow.pressure_gradient=0.2",
                      "grid.size=[2,2,1]",   fmt::format("grid.cells=[2,{},1]", cells),
                      "grid.y_stretch=2",    "initial.field=laminar",
                      "subgrid.model=none",  "time.end=60",
                      "statistics.start=59", "heat.prandtl=0.7"};
  return Experiment(parse_case("", "laminar.toml", keys + more).settings).run()->results();
}

/// Prints the errors on a grid and on one twice as fine.
void expect_second_order(const char* name, double coarse, double fine) {
  const double order = std::log2(std::abs(coarse / fine));
  fmt::print("  {}: {:+.3f}% and {:+.3f}%, order {:.2f}\n", name, 100 * coarse, 100 * fine, order);
  EXPECT_LT(std::abs(fine), 0.005) << name;
  EXPECT_NEAR(order, 2, 0.3) << name;
}

// A parabola of temperature, weighted by one of velocity, has the mean 0.4 source / diffusivity.
TEST(LaminarHeat, AnEvenlyHeatedChannelHasTheNusseltNumber5) {
  const auto error = [](int cells) {
    const Results les = laminar_channel(cells, {"heat.wall_temperature=300", "heat.source=2"});
    EXPECT_NEAR(les.wall.heat_flux[0], -2, 1e-6);
    return les.wall.stanton[0] * les.reference_velocity * 2 * 7 / 5 - 1;
  };
  expect_second_order("Nu", error(16), error(32));
}

TEST(LaminarHeat, WallsThatGiveAFluxHaveItToo) {
  const Results les = laminar_channel(32, {"heat.wall_flux=2", "heat.source=-2"});
  EXPECT_NEAR((les.wall.temperature[0] - les.bulk_temperature) / (0.4 * 2 * 7), 1, 0.005);
}

// Fluid enters by the upper wall and leaves by the lower, so both profiles are exponentials.
TEST(LaminarHeat, ACrossFlowGivesItsExactFluxes) {
  const auto errors = [](int cells) {
    const Results les =
        laminar_channel(cells, {"wall.transpiration=[-0.2,0.2]", "heat.wall_temperature=[1,0]"});
    // All that is left of the momentum flux is the stress, less what the mean flow carries.
    const int j = cells / 4;
    EXPECT_NEAR(les.total_stress(0, j) + 0.2 * les.u(0, j), les.sides.stress[0].x - 0.2 * les.y[j],
                3e-3);
    return std::pair{les.sides.stress[0].x / (0.1 * (4 / -std::expm1(-4.0) - 1)) - 1,
                     les.sides.heat_flux[1] * std::expm1(2.8) / -0.2 - 1};
  };
  const auto coarse = errors(24), fine = errors(48);
  expect_second_order("stress", coarse.first, fine.first);
  expect_second_order("heat flux", coarse.second, fine.second);
}

// St Pr sqrt(Re_x) is 0.29268 at Pr 0.7, and 0.64592 at Pr 7.
TEST(LaminarHeat, MatchesPohlhausensPlate) {
  for (const auto& [prandtl, slope] : {std::pair{0.7, 0.29268}, {7.0, 0.64592}}) {
    const auto error = [prandtl = prandtl, slope = slope](int cells) {
      const Words keys = {fmt::format("heat.prandtl={}", prandtl), "heat.wall_temperature=1",
                          "time.end=8", "statistics.start=7.5",
                          fmt::format("grid.cells=[{},{},1]", 2 * cells, cells)};
      const Results::Wall wall = Experiment(shipped_case("blasius", keys)).run()->results().wall;
      return wall.stanton[cells] * prandtl * std::sqrt(wall.x[cells] / 1e-5) / slope - 1;
    };
    expect_second_order("St", error(24), error(48));
  }
}

// U = 1 - exp(V y / nu), and the temperature likewise with the diffusivity.
TEST(LaminarHeat, ReachesTheAsymptoticSuctionLayer) {
  const auto errors = [](int cells) {
    const Words keys = {"flow.viscosity=1e-3",      "inflow.momentum_thickness=0.025",
                        "grid.size=[66,0.7,1]",     fmt::format("grid.cells=[20,{},1]", cells),
                        "wall.transpiration=-0.02", "heat.prandtl=1.5",
                        "heat.wall_temperature=1",  "time.end=260",
                        "statistics.start=255"};
    Experiment plate(shipped_case("blasius", keys));
    const Results les = plate.run()->results();
    EXPECT_NEAR(les.wall.cf[16] / 0.04, 1, 0.005);
    EXPECT_NEAR(les.wall.stanton[16] / 0.02, 1, 0.005);
    std::pair<double, double> worst;
    for (int j = 0; j < cells; ++j) {
      worst.first = std::max(worst.first, std::abs(les.u(16, j) + std::expm1(-20 * les.y[j])));
      worst.second = std::max(worst.second, std::abs(les.t(16, j) - std::exp(-30 * les.y[j])));
    }
    return worst;
  };
  const auto coarse = errors(16), fine = errors(32);
  expect_second_order("U", coarse.first, fine.first);
  expect_second_order("T", coarse.second, fine.second);
}

double heat_in(const Experiment& flow) {
  const std::vector<double> temperature = flow.state().at("temperature");
  const std::size_t plane = temperature.size() / flow.grid.y.cells();
  double sum = 0;
  for (std::size_t n = 0; n < temperature.size(); ++n)
    sum += temperature[n] * flow.grid.y.width(n / plane) / plane;
  return sum;
}

TEST(TurbulentHeat, IsConservedToRounding) {
  for (const Words& numerics : {Words{},
                                {"time.scheme=four-stage"},
                                {"flow.spanwise_pressure_gradient=0.01"},
                                {has_petsc() ? "solver.pressure=petsc" : "solver.pressure=fftw"}}) {
    Experiment channel(shipped_case(
        "channel_2000",
        numerics + Words{"grid.cells=[18,16,12]", "heat.prandtl=0.71", "heat.source=0.003",
                         "heat.wall_flux=[\"0.004*(1 + sin(2*pi*x/6.4))\", -0.001]"}));
    const double before = heat_in(channel);
    channel.run(30);
    EXPECT_NEAR(heat_in(channel) - before, (2 * 0.003 + 0.004 - 0.001) * channel->clock().time,
                1e-12);
  }
}

TEST(TurbulentHeat, GainsWhatPermeableWallsReport) {
  for (const char* scheme : {"time.scheme=moving-frame", "time.scheme=four-stage"}) {
    Experiment channel(shipped_case(
        "channel_2000", {scheme, "grid.cells=[18,16,12]", "heat.prandtl=0.1",
                         "heat.wall_temperature=[1,0]", "wall.transpiration=[-0.004,0.004]"}));
    const double before = heat_in(channel.run(10));
    double flux = -0.004;
    channel.run(1)->show_walls(true, [&](const std::string& name, const ArrayPart& map) {
      if (name == "heat_flux")
        for_each_row(map,
                     [&](auto row) { flux += std::reduce(row.begin(), row.end()) / (18 * 12); });
    });
    EXPECT_NEAR(heat_in(channel) - before, flux * channel->clock().dt, 1e-13);
  }
}

TEST(TurbulentHeat, StaysWithinItsBoundsAndLeavesTheFlowAlone) {
  const std::pair<const char*, Words> flows[] = {
      {"channel_5200", {"grid.cells=[32,20,16]"}},
      {"channel_5200", {"grid.cells=[16,20,16]", "time.scheme=three-stage", "wall.roughness=0.02"}},
      {"zpg",
       {"grid.size=[14,3.5,2]", "grid.cells=[96,24,16]", "solver.precision=single",
        "wall.transpiration=0.01*sin(2*x - t)"}}};
  for (const auto& [name, keys] : flows) {
    Experiment heated(shipped_case(
        name, keys + Words{"heat.prandtl=0.2", "heat.wall_temperature=x > 3 && x < 6 ? 1 : 0"}));
    double least = 0, most = 0;
    for (int n = 0; n < 15; ++n) {
      const auto [low, high] = std::ranges::minmax(heated.run(10).state().at("temperature"));
      least = std::min(least, low), most = std::max(most, high);
    }
    fmt::print("  {}: from {:.2g} to {:.4f}\n", name, least, most);
    EXPECT_GT(least, -0.005);
    EXPECT_TRUE(most > 0.3 && most < 1.005);
    EXPECT_EQ(
        velocity_difference(heated.state(), Experiment(shipped_case(name, keys)).run(150).state()),
        0);
  }
}

TEST(TurbulentHeat, ItsFluxesAddUpAndItMatchesTheDns) {
  Experiment channel(shipped_case(
      "channel_heated", {"grid.cells=[40,28,24]", "solver.precision=single", "time.end=400"}));
  const Results les = channel.run()->results();
  EXPECT_NEAR(les.nusselt_per_stanton(channel.settings) * les.wall.stanton[0] / 44.69, 1, 0.05);
  for (const int j : {3, 7, 11}) {
    const double conducted = channel.settings.diffusivity() * (les.t(0, j - 1) - les.t(0, j + 1)) /
                             (les.y[j + 1] - les.y[j - 1]);
    EXPECT_NEAR((les.vt(0, j) + les.vt_subgrid(0, j) + conducted) / les.wall.heat_flux[0],
                1 - les.y[j], 0.04);
  }
}

// With no mean flow to carry, the walls must take all that the force gives.
TEST(Transpiration, AWaveKeepsTheBalanceOfMomentumInBothSteppers) {
  std::vector<double> friction;
  for (const char* scheme : {"time.scheme=moving-frame", "time.scheme=three-stage"}) {
    const Results les =
        laminar_channel(24, {scheme, "grid.cells=[16,24,1]", "time.step=0.008", "time.end=45",
                             "statistics.start=43", "statistics.every_steps=1",
                             "heat.wall_temperature=0", "wall.transpiration=0.3*sin(pi*(x + t))"});
    EXPECT_NEAR(les.sides.stress[0].x + les.sides.stress[1].x, 0.4, 2e-3) << scheme;
    friction.push_back(les.bulk_velocity);
  }
  EXPECT_GT(friction[0], 1.02 * 2 / 3) << "a wave that runs upstream pumps the flow";
  EXPECT_NEAR(friction[0] / friction[1], 1, 0.01);
}

TEST(Transpiration, TheWallThatBlowsHasTheThickerLayer) {
  const Results les = Experiment(shipped_case("channel_550", {"grid.cells=[24,24,16]",
                                                              "time.end=150", "statistics.start=60",
                                                              "wall.transpiration=[0.003,-0.003]"}))
                          .run()
                          ->results();
  const auto peak = std::ranges::max_element(les.u.at(0)) - les.u.at(0).begin();
  EXPECT_NEAR(les.sides.thickness[0], les.y[peak], 0.2);
  for (const double shape_factor : les.sides.shape_factor) EXPECT_NEAR(shape_factor, 1.45, 0.2);
  EXPECT_GT(les.wall.momentum_thickness[0], 0);
}

TEST(RoughWall, TheStressOvershootsBehindAStepAndSettles) {
  const auto friction = [](const char* roughness) {
    return Experiment(shipped_case("zpg", {"grid.size=[36,4.5,2.4]", "grid.cells=[256,28,16]",
                                           "solver.precision=single", "time.end=130",
                                           "statistics.start=60", roughness}))
        .run()
        ->results()
        .wall.cf;
  };
  const std::vector<double> step = friction("wall.roughness=x > 12 ? 0.02 : 0"),
                            rough = friction("wall.roughness=0.02");
  const auto mean = [](const std::vector<double>& cf, int first, int count) {
    return std::reduce(&cf[first], &cf[first + count]) / count;
  };
  EXPECT_NEAR(mean(step, 60, 20), 3.0e-3, 0.2e-3);
  EXPECT_GT(mean(step, 86, 3), 1.1 * mean(rough, 86, 3));
  EXPECT_NEAR(mean(step, 180, 40) / mean(rough, 180, 40), 1, 0.08);
}

}  // namespace
}  // namespace wmles::testing
