// Orders of accuracy against exact solutions. Each test prints the figure that it measures.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

using std::numbers::pi;

double order(const char* what, double coarse_error, double fine_error) {
  const double result = std::log2(coarse_error / fine_error);
  fmt::print("  {}: errors {:.3g} and {:.3g}, order {:.2f}\n", what, coarse_error, fine_error,
             result);
  return result;
}

/// Runs on a uniform grid, and on a stretched one.
class Accuracy : public ::testing::TestWithParam<double> {
 protected:
  static Settings settings(const std::string& name, int nx, int ny, const Words& more = {}) {
    return shipped_case(name, Words{fmt::format("grid.cells=[{},{},2]", nx, ny),
                                    fmt::format("grid.y_stretch={}", GetParam())} +
                                  more);
  }

  /// Against a run with far shorter steps on the same grid.
  static double time_order(const std::string& name, double step, const Words& more) {
    const auto end_state = [&](double dt) {
      return Experiment(settings(name, 16, 16, more + Words{fmt::format("time.step={}", dt)}))
          .run()
          .state();
    };
    const State converged = end_state(step / 32);
    return order("time", velocity_difference(end_state(step), converged),
                 velocity_difference(end_state(step / 2), converged));
  }

  static double vortex_error(int cells) {
    Experiment vortex(settings("taylor_green", 2 * cells, cells, {"time.step=0.01"}));
    const std::vector<double> u = vortex.run().state().at("velocity/u");
    const double decay = std::exp(-2 * vortex.settings.flow.viscosity * vortex.settings.time.end);
    double error = 0;
    for (int j = 0; j < cells; ++j) {
      for (int i = 0; i < 2 * cells; ++i) {
        const double exact =
            decay * std::sin(vortex.grid.x.face(i + 1)) * std::cos(vortex.grid.y.centre(j));
        error = std::max(error, std::abs(u[j * 4 * cells + i] - exact));
      }
    }
    return error;
  }

  /// The start-up of Poiseuille flow from rest, whose Fourier series is known.
  static double start_up_error(int cells) {
    Experiment flow(settings("poiseuille", 4, cells, {"time.end=2"}));
    const std::vector<double> u = flow.run().state().at("velocity/u");
    const double nu = flow.settings.flow.viscosity,
                 centre = -flow.settings.flow.pressure_gradient.constant / (2 * nu);
    double error = 0;
    for (int j = 0; j < cells; ++j) {
      const double y = flow.grid.y.centre(j);
      double exact = y * (2 - y);
      for (int n = 1; n < 40; n += 2) {
        exact -= 32 / std::pow(n * pi, 3) * std::sin(n * pi * y / 2) *
                 std::exp(-nu * n * n * pi * pi / 2);
      }
      error = std::max(error, std::abs(u[j * 8] - centre * exact));
    }
    return error;
  }
};

TEST_P(Accuracy, TaylorGreenVortexIsSecondOrderInSpace) {
  EXPECT_NEAR(order("space", vortex_error(16), vortex_error(32)), 2, 0.1);
}

TEST_P(Accuracy, TaylorGreenVortexIsThirdOrderInTime) {
  EXPECT_NEAR(time_order("taylor_green", 0.05, {}), 3, 0.1);
}

TEST_P(Accuracy, PoiseuilleFlowIsSecondOrderInSpace) {
  EXPECT_NEAR(order("space", start_up_error(16), start_up_error(32)), 2, 0.1);
}

TEST_P(Accuracy, PoiseuilleFlowIsThirdOrderInTime) {
  EXPECT_NEAR(time_order("poiseuille", 0.01, {"time.end=1"}), 3, 0.1);
}

TEST_P(Accuracy, SteadyPoiseuilleFlowHasTheLaminarFrictionAndShape) {
  Experiment flow(settings("poiseuille", 4, 48));
  const Results results = flow.run()->results();
  const double reynolds = results.reference_velocity / flow.settings.flow.viscosity;
  EXPECT_NEAR(results.reference_velocity, 1, 2e-3);
  EXPECT_NEAR(results.wall.cf[0] * reynolds, 6, 0.012);
  EXPECT_NEAR(results.wall.shape_factor[0], 2.5, 0.01);
}

double kinetic_energy(const State& state, const Grid& grid) {
  const std::size_t plane = std::size_t(grid.x.cells()) * grid.z.cells();
  double sum = 0;
  for (std::size_t n = 0; n < plane * grid.y.cells(); ++n) {
    const int j = static_cast<int>(n / plane);
    sum += grid.y.width(j) *
               (std::pow(state.at("velocity/u")[n], 2) + std::pow(state.at("velocity/w")[n], 2)) +
           grid.y.spacing(j) * std::pow(state.at("velocity/v")[n], 2);
  }
  return sum;
}

TEST_P(Accuracy, InviscidEnergyErrorVanishesWithTheStep) {
  const Words box = {"grid.cells=[20,14,12]", "grid.size=[3,2,1.5]",
                     fmt::format("grid.y_stretch={}", GetParam()), "subgrid.model=none"};
  const State turbulence = Experiment(shipped_case("channel_5200", box)).state();
  const auto energy_error = [&](double dt) {
    Experiment inviscid(shipped_case("taylor_green", box + Words{"flow.viscosity=0", "time.end=2",
                                                                 fmt::format("time.step={}", dt)}));
    inviscid.restore(turbulence);
    return std::abs(kinetic_energy(inviscid.run().state(), inviscid.grid) /
                        kinetic_energy(turbulence, inviscid.grid) -
                    1);
  };
  EXPECT_NEAR(order("energy", energy_error(0.004), energy_error(0.002)), 3, 0.1);
}

INSTANTIATE_TEST_SUITE_P(Grids, Accuracy, ::testing::Values(1.0, 3.0));

}  // namespace
}  // namespace wmles::testing
