// New physics is one file and one line in a table. These closures prove it.
#include <gtest/gtest.h>

#include "io/case/case.hpp"
#include "io/run/checkpoint.hpp"
#include "solver/subgrid/catalogue.hpp"
#include "solver/wall/catalogue.hpp"
#include "tests/solver/experiment.hpp"
#include "tests/solver/subgrid/similarity_closure.hpp"
#include "tests/solver/wall/lagging_closure.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

class NewClosures : public ::testing::Test {
  void SetUp() override {
    subgrid_closures().push_back(SubgridEntry::of<SimilarityClosure>("similarity"));
    wall_closures().push_back(WallEntry::of<LaggingClosure>("lagging", "cabot"));
  }
  void TearDown() override {
    subgrid_closures().pop_back();
    wall_closures().pop_back();
  }
};
using ParallelNewClosures = NewClosures;

constexpr double kGradient = 0.002;

Case driven_channel(const Words& overrides) {
  return parse_case("flow = {viscosity = 1e-5, pressure_gradient = 0.002}", "case.toml",
                    Words{"grid.size=[3.2,2,1.6]", "grid.cells=[16,12,10]", "statistics.start=0",
                          "statistics.every_steps=1", "time.step=0.0001"} +
                        overrides);
}

/// For each unit of wall area, from the lower wall to the centre of each cell, and then in all.
std::vector<double> momentum_below(const Experiment& channel) {
  const std::vector<double> u = channel.state().at("velocity/u");
  const int ny = channel.grid.y.cells();
  const std::ptrdiff_t plane = std::ssize(u) / ny;
  std::vector<double> below;
  double sum = 0;
  for (int j = 0; j < ny; ++j) {
    const auto first = u.begin() + j * plane;
    const double own = std::accumulate(first, first + plane, 0.0) / plane * channel.grid.y.width(j);
    below.push_back(sum + own / 2);
    sum += own;
  }
  below.push_back(sum);
  return below;
}

TEST_F(NewClosures, TheStatisticsHoldTheTensorThatMovedTheMomentum) {
  Experiment channel(driven_channel({"subgrid.model=similarity", "wall.model=free-slip"}).settings);
  const std::vector<double> before = momentum_below(channel);
  const std::vector<double> after = momentum_below(channel.run(10));
  const Results results = channel->results();
  const double time = channel->clock().time;
  EXPECT_NEAR((after.back() - before.back()) / time, 2 * kGradient, 1e-11);
  const double subgrid = std::ranges::max(results.uv_subgrid.values());
  EXPECT_GT(subgrid, 1e-6);
  EXPECT_EQ(std::ranges::max(results.eddy_viscosity.values()), 0);
  for (int j = 0; j < channel.grid.y.cells(); ++j) {
    EXPECT_NEAR((after[j] - before[j]) / time,
                results.total_stress(0, j) + kGradient * results.y[j], 0.02 * subgrid);
  }
}

TEST_F(NewClosures, TheWallsTakeTheMomentumThatTheirStateSays) {
  Experiment channel(driven_channel({"wall.model=lagging"}).settings);
  const double before = momentum_below(channel).back();
  const double gain = (momentum_below(channel.run(10)).back() - before) / channel->clock().time;
  const double stress = std::pow(channel->results().wall.friction_velocity[0], 2);
  EXPECT_NEAR(gain, 2 * (kGradient - stress), 1e-5 * stress);
  const State state = channel.state();
  double remembered = 0;
  for (const char* name : {"wall/lagging/lower", "wall/lagging/upper"})
    remembered += std::accumulate(state.at(name).begin(), state.at(name).begin() + 160, 0.0) / 320;
  EXPECT_NEAR(remembered, stress, 1e-4 * stress);
}

TEST_F(ParallelNewClosures, ContinueBitForBitAndOnAnyRanks) {
  const int ranks = Communicator::world().size();
  for (const char* name : {"channel_5200", "apg_coleman_e"}) {
    for (const int x_ranks : {1, ranks}) {
      const Words words = {"grid.cells=[48,14,8]", "subgrid.model=similarity", "wall.model=lagging",
                           "solver.precision=double", "statistics.start=0"};
      const Settings settings =
          shipped_case(name, words + Words{"solver.x_ranks=" + std::to_string(x_ranks)});
      Experiment unbroken(settings, true), continued(settings, true);
      Experiment alone(shipped_case(name, words));
      continued.restore(unbroken.run(5).state());
      alone.restore(unbroken.state());
      EXPECT_TRUE(continued.run(6).state() == unbroken.run(6).state()) << name;
      EXPECT_LT(velocity_difference(alone.run(6).state(), unbroken.state()), 1e-11) << name;
    }
  }
}

TEST_F(NewClosures, AWallKeepsItsMemoryOnAnotherGrid) {
  const ScratchFolder folder;
  const Communicator self = Communicator::self();
  const Case coarse = driven_channel({"wall.model=lagging"});
  const Case fine = driven_channel({"wall.model=lagging", "grid.cells=[32,16,20]"});
  // Twice the stress of a fresh start, so that only the memory can explain it.
  Experiment source(coarse.settings);
  State state = source.state();
  for (const char* name : {"wall/lagging/lower", "wall/lagging/upper"}) {
    for (double& value : state.at(name)) value *= 2;
  }
  RunState before(coarse.settings, self), after(fine.settings, self);
  restore(*before.simulation, state, self);
  RunFileWriter{coarse, before.simulation->clock(), self}.write(
      folder / "checkpoint.h5", "checkpoint",
      [&](Hdf5File& file) { fill_checkpoint(file, before, self); });
  Restart(folder / "checkpoint.h5", fine, self).restore(after);
  EXPECT_NEAR(after.simulation->readings().cf / source->readings().cf, 2, 0.02);
}

}  // namespace
}  // namespace wmles::testing
