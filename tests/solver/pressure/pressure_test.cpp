#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "solver/core/errors.hpp"
#include "solver/flows/initial/sample_velocity.hpp"
#include "solver/needs.hpp"
#include "solver/pressure/projection.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

Settings box(FlowKind kind, std::array<int, 3> cells, double x_stretch, double y_stretch) {
  Settings settings;
  settings.flow.kind = kind;
  settings.grid = {
      .size = {3, 1, 2}, .cells = cells, .y_stretch = y_stretch, .x_stretch = x_stretch};
  return settings;
}

/// Projects a random field that has no flux through any boundary, and returns what divergence is
/// left.
double divergence_after_projection(const Settings& settings, bool petsc, unsigned seed) {
  const Communicator world = Communicator::world();
  const Block<double> block(settings, ghosts_for(settings), world);
  Velocity<double> velocity(block.make_field());
  std::mt19937 random(seed + world.rank());
  sample_velocity(block, velocity, [&](int component, double x, double y, double /*z*/) {
    const bool closed =
        (component == 0 && !settings.is_channel() && x == 3) || (component == 1 && y == 1);
    return closed ? 0 : std::uniform_real_distribution(-1.0, 1.0)(random);
  });
  Projection<double> projection(block,
                                petsc ? make_petsc_solver(block, "") : make_fftw_solver(block));
  projection.remove_divergence(velocity);
  Halo<double>(block.ranks).fill_y({&velocity.u, &velocity.v, &velocity.w});
  return projection.max_divergence(velocity);
}

TEST(ParallelPressure, ProjectionLeavesNoDivergenceOnRandomGridsAndLayouts) {
  const int ranks = Communicator::world().size();
  std::mt19937 random(7);
  const auto pick = [&](int low, int high) {
    return std::uniform_int_distribution(low, high)(random);
  };
  for (unsigned trial = 0; trial < 40; ++trial) {
    const bool petsc = has_petsc() && trial % 4 >= 2;
    const FlowKind kind = trial % 2 == 0 ? FlowKind::kChannel : FlowKind::kBoundaryLayer;
    const double x_stretch = petsc && kind != FlowKind::kChannel ? pick(1, 4) : 1;
    Settings settings =
        box(kind, {pick(ghosts_for({}).x * ranks, 30), pick(std::max(ranks, 4), 17), pick(1, 12)},
            x_stretch, pick(1, 6));
    do {
      settings.solver.x_ranks = pick(1, ranks);
    } while (ranks % settings.solver.x_ranks != 0);
    EXPECT_LT(divergence_after_projection(settings, petsc, trial), 1e-11) << "trial " << trial;
  }
}

/// Solves for p = cos(2 pi x / 3) cos(pi y) cos(pi z), whose mean over z, and so its gauge, is 0.
double manufactured_error(int cells, const std::string& options) {
  using std::numbers::pi;
  const Communicator self = Communicator::self();
  const Block<double> block(box(FlowKind::kBoundaryLayer, {2 * cells, cells, cells}, 3, 4), {},
                            self);
  const auto solver = make_petsc_solver(block, options);
  Field<double> plane = block.make_planes(1);
  const auto for_each_cell = [&](int j, auto visit) {
    for (int k = 0; k < block.nz; ++k) {
      for (int i = 0; i < block.nx; ++i) {
        visit(plane.row(0, k)[i], std::cos(2 * pi * block.grid.x.centre(i) / 3) *
                                      std::cos(pi * block.grid.y.centre(j)) *
                                      std::cos(pi * block.grid.z.centre(k)));
      }
    }
  };
  for (int j = 0; j < cells; ++j) {
    for_each_cell(j,
                  [](double& source, double exact) { source = -(2 + 4.0 / 9) * pi * pi * exact; });
    solver->load(j, plane.row(0, 0));
  }
  solver->solve();
  double error = 0;
  for (int j = cells - 1; j >= 0; --j) {
    solver->unload(j, plane.row(0, 0));
    for_each_cell(
        j, [&](double value, double exact) { error = std::max(error, std::abs(value - exact)); });
  }
  return error;
}

class Petsc : public ::testing::Test {
  void SetUp() override {
    if (!has_petsc()) GTEST_SKIP() << "built without PETSc";
  }
};

TEST_F(Petsc, ManufacturedSolutionIsSecondOrderOnAStretchedGrid) {
  const double measured = std::log2(manufactured_error(32, "") / manufactured_error(64, ""));
  fmt::print("  order {:.2f}\n", measured);
  EXPECT_NEAR(measured, 2, 0.1);
}

TEST_F(Petsc, TakesOptionsAndRefusesBadOnes) {
  EXPECT_NEAR(manufactured_error(8, "-pc_type jacobi"), manufactured_error(8, ""), 1e-9);
  EXPECT_THROW(manufactured_error(8, "-pc_type jacobi -ksp_max_it 1"), std::runtime_error);
  EXPECT_THROW(manufactured_error(8, "-ksp_type no_such_method"), OptionError);
}

TEST_F(Petsc, AgreesWithFftwInAChannelAndABoundaryLayer) {
  for (const auto& [name, cells] : {std::pair{"channel_5200", "grid.cells=[35,23,21]"},
                                    {"apg_coleman_e", "grid.cells=[150,23,12]"}}) {
    const State fftw =
        Experiment(shipped_case(name, {cells, "solver.precision=double"})).run(5).state();
    const State petsc =
        Experiment(shipped_case(name, {cells, "solver.precision=double", "solver.pressure=petsc"}))
            .run(5)
            .state();
    fmt::print("  {}: difference {:.2g}\n", name, velocity_difference(fftw, petsc));
    EXPECT_LT(velocity_difference(fftw, petsc), 1e-10);
  }
}

}  // namespace
}  // namespace wmles::testing
