#include "solver/subgrid/selective.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// The cells are small enough for the hyperviscosity to act.
const Words kFine = {"grid.size=[1.2,2,0.9]", "grid.cells=[16,14,12]", "solver.precision=double",
                     "statistics.start=0", "statistics.every_steps=1"};

/// Of waves of w along x that fill the planes from `first` to `last`, on top of a sheared stream.
double zone_height(int first, int last, double amplitude) {
  const Settings settings = shipped_case("channel_5200", kFine + Words{"grid.y_stretch=1"});
  const Communicator alone = Communicator::self();
  const Block<double> block(settings, {}, alone);
  Velocity<double> velocity(block.make_field());
  for (int j = 0; j < block.ny; ++j) {
    for (int k = 0; k < block.nz; ++k) {
      for (int i = 0; i < block.nx; ++i) {
        velocity.u.row(j, k)[i] = 0.7 + 0.1 * j;
        velocity.w.row(j, k)[i] = j >= first && j <= last ? amplitude * std::sin(M_PI * i / 4) : 0;
      }
    }
  }
  TurbulentZone<double> zone(block);
  zone.sample(velocity, 1);
  return zone.height(0);
}

TEST(TurbulentZone, HoldsNineTenthsOfUniformFluctuationsWhereverTheyAre) {
  EXPECT_NEAR(zone_height(0, 13, 0.1), 1.8, 1e-7);
  EXPECT_NEAR(zone_height(0, 6, 3), 0.9, 1e-7);
  EXPECT_NEAR(zone_height(4, 10, 0.1), 0.9, 1e-7);
  EXPECT_EQ(zone_height(0, 13, 0), 0);
}

TEST(SelectiveModel, IsTheSameInAMovingFrame) {
  const Settings settings = shipped_case("channel_5200", kFine + Words{"wall.model=free-slip"});
  Experiment still(settings), moving(settings);
  State state = still.state();
  state.at("running_mean/updated_at") = {-1e9};  // so that the next step samples the energy
  still.restore(state);
  for (double& u : state.at("velocity/u")) u += 3;
  for (double& w : state.at("velocity/w")) w -= 2;
  moving.restore(state);
  const Results one = still->results(), other = moving->results();
  const State after_one = still.run(1).state(), after_other = moving.run(1).state();
  for (int j = 0; j < 14; ++j) {
    EXPECT_NEAR(other.eddy_viscosity(0, j) / one.eddy_viscosity(0, j), 1, 1e-10);
    EXPECT_NEAR(other.uv_subgrid(0, j), one.uv_subgrid(0, j), 1e-14);
    EXPECT_NEAR(after_other.at("subgrid/mean_energy")[j] / after_one.at("subgrid/mean_energy")[j],
                1, 1e-6);
  }
}

TEST(SelectiveModel, ConservesMomentumOnAStretchedGrid) {
  Experiment flow(shipped_case(
      "taylor_green", kFine + Words{"subgrid.model=selective", "grid.y_stretch=3", "time.end=9"}));
  flow.restore(Experiment(shipped_case("channel_5200", kFine + Words{"grid.y_stretch=3"})).state());
  const auto momentum = [&](const char* name) {
    const std::vector<double> values = flow.state().at(name);
    double sum = 0;
    for (std::size_t n = 0; n < values.size(); ++n)
      sum += values[n] * flow.grid.y.width(static_cast<int>(n / 192)) / 192;
    return sum;
  };
  const double along_x = momentum("velocity/u"), along_z = momentum("velocity/w");
  flow.run(10);
  EXPECT_NEAR(momentum("velocity/u"), along_x, 1e-13);
  EXPECT_NEAR(momentum("velocity/w"), along_z, 1e-13);
}

TEST(SelectiveModel, HasNoFilterAlongZWhereTheCellsResolveTheStreaks) {
  const auto after = [](const char* key) {
    return Experiment(shipped_case("channel_180", {"grid.cells=[32,20,48]", key})).run(5).state();
  };
  EXPECT_EQ(
      velocity_difference(after("subgrid.filter_constant=0"), after("subgrid.filter_constant=2")),
      0);
}

TEST(SelectiveModel, HasNoDragInAChannelAndOnlyItsViscosityOnACoarseGrid) {
  const auto change = [](const char* cells, const char* key) {
    const auto after = [&](const Words& more) {
      return Experiment(shipped_case("channel_5200", Words{cells} + more)).run(5).state();
    };
    return velocity_difference(after({}), after({key}));
  };
  EXPECT_EQ(change("grid.cells=[32,20,16]", "subgrid.drag_constant=3"), 0);
  for (const char* key : {"subgrid.filter_constant=1", "subgrid.hyperviscous_constant=0.1"}) {
    EXPECT_EQ(change("grid.cells=[8,20,4]", key), 0) << key;
    EXPECT_GT(change("grid.cells=[32,20,16]", key), 1e-5) << key;
  }
}

// A wave decays at the rate of the drag, plus that of the filter times sin^6(k dz / 2).
TEST(SpanwiseDamping, DampsEachWaveAtItsRateOnAnyCountOfCellsAndKeepsTheMean) {
  for (const int nz : {1, 2, 3, 5, 12}) {
    const Settings settings =
        shipped_case("channel_5200", {"grid.cells=[5,6," + std::to_string(nz) + "]"});
    const Communicator alone = Communicator::self();
    const Block<double> block(settings, {}, alone);
    SpanwiseDamping<double> damping(block);
    damping.set_rates([](int i) { return 0.1 * i; },
                      [](int /*i*/) { return [](int j) { return 0.02 * j; }; });
    for (int mode = 0; 2 * mode <= nz; ++mode) {
      const double phase = 2 * M_PI * mode / nz;
      const double rate = mode > 0 ? 0.3 * std::pow(std::sin(phase / 2), 6) + 0.04 : 0;
      Velocity<double> velocity(block.make_field());
      for (int k = 0; k < nz; ++k) velocity.w.row(2, k)[3] = 7 + std::cos(phase * k);
      double taken = 0, energy = 0;
      const auto rows = damping.dissipation(velocity.w, 2);
      for (int k = 0; k < nz; ++k) taken += rows(k)(3), energy += std::pow(std::cos(phase * k), 2);
      EXPECT_NEAR(taken / energy, rate, 1e-13) << nz << " " << mode;
      damping.apply(velocity, 0.5);
      for (int k = 0; k < nz; ++k)
        EXPECT_NEAR(velocity.w.row(2, k)[3], 7 + (1 - rate / 2) * std::cos(phase * k), 1e-13);
    }
  }
}

// Bogey & Bailly give the damping function D(k) = d0 + 2 sum of dn cos(nk).
TEST(StreamwiseFilter, TakesTheWaveOfTwoCellsAndSparesThatOfFour) {
  const Settings settings = shipped_case("channel_5200", kFine);
  const Communicator alone = Communicator::self();
  const Block<double> block(settings, Selective<double>::kGhosts, alone);
  StreamwiseFilter<double> filter(block);
  filter.set_rate([](int /*cell*/) { return 2.0; });
  Field<double> field = block.make_field();
  for (const auto& [k, damping] : {std::pair{0.0, 0.0}, {M_PI / 2, 0.004976}, {M_PI, 1.0}}) {
    double* row = field.row(0, 0);
    for (int i = -5; i < block.nx + 5; ++i) row[i] = 3 + std::cos(k * i);
    EXPECT_NEAR(filter.loss(row, 0.1)(4), 0.2 * damping, 1e-6) << k;
    EXPECT_NEAR(filter.loss(row, 9)(4), damping, 1e-6) << "no step may reverse a wave";
    double taken = 0, energy = 0;
    for (int i = 0; i < block.nx; ++i)
      taken += filter.dissipation(row)(i), energy += std::pow(std::cos(k * i), 2);
    EXPECT_NEAR(taken / energy, 2 * damping, 1e-5) << k;
  }
}

// Lee & Moser (2015). The wall model alone is 1.4% high, and seeds scatter by 0.2%.
TEST(SelectiveModel, GivesTheFrictionOfAChannelWhateverTheCourantNumber) {
  for (const char* courant : {"time.cfl=1.7", "time.cfl=0.85"}) {
    Experiment channel(shipped_case("channel_5200", {"grid.cells=[32,20,16]", "time.end=1100",
                                                     "solver.precision=single", courant}));
    EXPECT_NEAR(channel.run()->results().wall.cf[0] / 3.4424e-3, 1, 0.02) << courant;
  }
}

}  // namespace
}  // namespace wmles::testing
