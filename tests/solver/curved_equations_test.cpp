#include <gtest/gtest.h>

#include <numbers>
#include <random>

#include "tests/solver/curved_flow.hpp"

namespace wmles::testing {
namespace {

constexpr double kWave = std::numbers::pi / 2;
/// It is 32° steep.
const char* const kSteepWall = "0.4*sin(pi*x/2)";

double derivative(auto function, Triple at, int axis) {
  constexpr double kStep = 1e-3;
  Triple ahead = at, behind = at;
  ahead[axis] += kStep, behind[axis] -= kStep;
  return (function(ahead) - function(behind)) / (2 * kStep);
}

/// It has no divergence, and sticks to both walls.
Triple manufactured(Triple at) {
  const auto [x, y, z] = at;
  const double over = y - 0.4 * std::sin(kWave * x), under = 2 - y, both = over * under;
  const double swirl = 1 + 0.5 * std::cos(2 * kWave * z), slope = 0.4 * kWave * std::cos(kWave * x);
  return {swirl * both * (under - over), swirl * both * under * slope, both * std::cos(kWave * x)};
}

/// The force that holds it steady, with a pressure of its own.
Triple holding_force(Triple at, double viscosity) {
  const auto pressure = [](Triple p) { return std::sin(kWave * p[0] + 2 * kWave * p[2]) * p[1]; };
  Triple force;
  for (int c = 0; c < 3; ++c) {
    const auto part = [c](Triple p) { return manufactured(p)[c]; };
    force[c] = derivative(pressure, at, c);
    for (int axis = 0; axis < 3; ++axis) {
      const auto slope = [&](Triple p) { return derivative(part, p, axis); };
      force[c] += manufactured(at)[axis] * slope(at) - viscosity * derivative(slope, at, axis);
    }
  }
  return force;
}

/// By Euler steps that shrink with the square of the cells, for a time in which errors settle.
double manufactured_error(int cells) {
  CurvedFlow flow(shaped_channel(kSteepWall, {2 * cells, cells, cells / 2},
                                 {"flow.viscosity=0.2", "flow.pressure_gradient=0"}));
  Velocity<double> exact = flow.sample(manufactured);
  Velocity<double> force = flow.sample([](Triple at) { return holding_force(at, 0.2); });
  Velocity<double>& velocity = flow.velocity = exact;
  flow.equations.start(velocity, 0);
  flow.equations.share_mean();
  const int steps = cells * cells / 2;
  const double dt = 0.2 / steps;
  for (int step = 0; step < steps; ++step) {
    flow.equations.update_stresses(velocity, dt);
    flow.equations.momentum.predict(velocity, {}, kEulerStep, dt);
    flow.for_each_face([&](int c, int i, int j, int k) {
      velocity.components()[c]->row(j, k)[i] += dt * force.components()[c]->row(j, k)[i];
    });
    flow.equations.project(velocity);
  }
  flow.for_each_face([&](int c, int i, int j, int k) {
    velocity.components()[c]->row(j, k)[i] -= exact.components()[c]->row(j, k)[i];
  });
  return std::sqrt(flow.product(velocity, velocity) / flow.product(exact, exact));
}

TEST(CurvedEquations, FollowAManufacturedSolutionToSecondOrder) {
  const double coarse = manufactured_error(12), fine = manufactured_error(24);
  fmt::print("  errors {:.3g} and {:.3g}: order {:.2f}\n", coarse, fine, std::log2(coarse / fine));
  EXPECT_GT(std::log2(coarse / fine), 1.85);
}

void set_noise(CurvedFlow& flow, int seed) {
  std::mt19937 random(seed);
  std::normal_distribution<double> normal;
  flow.for_each_face([&](int c, int i, int j, int k) {
    flow.velocity.components()[c]->row(j, k)[i] = normal(random);
  });
  flow.equations.project(flow.velocity);
}

const Words kInviscid = {"flow.viscosity=0", "wall.model=free-slip", "flow.pressure_gradient=0"};

TEST(CurvedEquations, KeepMassAndMakeNoEnergyFromAnyField) {
  for (int seed = 0; seed < 3; ++seed) {
    CurvedFlow flow(shaped_channel(kSteepWall, {23 + seed, 9, 5 + 3 * seed}, kInviscid));
    set_noise(flow, seed);
    EXPECT_LT(flow.equations.projection.max_divergence(flow.velocity), 1e-11);
    flow.equations.momentum.find_tendency(flow.velocity);
    Velocity<double>& rate = flow.equations.scratch;
    const double size =
        std::sqrt(flow.product(rate, rate) * flow.product(flow.velocity, flow.velocity));
    EXPECT_LT(std::abs(flow.product(flow.velocity, rate)), 1e-13 * size);
  }
}

// The force is the adjoint of the strain, so it takes energy from every field.
TEST(CurvedEquations, HaveASymmetricViscousForce) {
  const Words viscous = {"wall.model=free-slip", "flow.pressure_gradient=0"};
  std::vector<Velocity<double>> fields, forces;
  CurvedFlow flow(shaped_channel(kSteepWall, {24, 10, 6}, viscous));
  for (int seed = 0; seed < 2; ++seed) {
    set_noise(flow, seed);
    flow.equations.momentum.preview_stresses(flow.velocity, 1);
    fields.push_back(flow.velocity), forces.push_back(flow.equations.scratch);
  }
  const double taken = flow.product(fields[0], fields[0]) - flow.product(fields[0], forces[0]);
  EXPECT_GT(taken, 0);
  EXPECT_NEAR(flow.product(fields[0], forces[1]), flow.product(fields[1], forces[0]),
              1e-13 * taken);
}

/// The r.m.s. rate of change and strain rate of a uniform stream, away from the walls.
std::array<double, 2> rates_of_uniform_stream(int cells, Triple stream) {
  CurvedFlow flow(shaped_channel(kSteepWall, {2 * cells, cells, 2}));
  flow.velocity = flow.sample([&](Triple /*at*/) { return stream; });
  flow.equations.boundaries->fill_ghosts(flow.velocity);
  flow.equations.momentum.find_tendency(flow.velocity);
  std::array<double, 2> squares{};
  int count = 0;
  flow.for_each_face([&](int c, int i, int j, int k) {
    if (j < cells / 4 || j >= 3 * cells / 4) return;
    const double rate = flow.equations.scratch.components()[c]->row(j, k)[i] / kFluxScale;
    const auto row = ViscousRow(flow.block, flow.velocity, flow.equations.subgrid.eddy_viscosity,
                                0.0, j, k, flow.block.geometry.curved(j));
    squares[0] += rate * rate, squares[1] += std::pow(row.strain(i).magnitude(), 2), ++count;
  });
  return {std::sqrt(squares[0] / count), std::sqrt(squares[1] / count)};
}

TEST(CurvedEquations, LeaveAUniformStreamUniform) {
  const auto coarse = rates_of_uniform_stream(24, {1, 0.3, 0.5});
  const auto fine = rates_of_uniform_stream(48, {1, 0.3, 0.5});
  fmt::print("  rates of change {:.3g} and {:.3g}\n", coarse[0], fine[0]);
  for (const int n : {0, 1}) EXPECT_LT(fine[n], coarse[n] / 3.5);
  EXPECT_LT(fine[0], 1e-3);
  EXPECT_LT(rates_of_uniform_stream(24, {0, 0, 1})[0], 1e-13);
}

}  // namespace
}  // namespace wmles::testing
