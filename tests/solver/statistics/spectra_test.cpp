#include <gtest/gtest.h>

#include <numbers>

#include "solver/statistics/spectra.hpp"
#include "tests/solver/experiment.hpp"

namespace wmles::testing {
namespace {

/// The power at one wavenumber of a row along z, by the definition of the transform.
double power_by_definition(const std::vector<double>& field, std::array<int, 3> cells, int i, int j,
                           int m) {
  const auto [nx, ny, nz] = cells;
  std::complex<double> sum;
  for (int k = 0; k < nz && j >= 0; ++k) {
    sum += std::polar(1.0 / nz, 2 * std::numbers::pi * m * k / nz) *
           field[(j * nz + k) * nx + (i + nx) % nx];
  }
  return std::norm(sum) * (2 * m == nz ? 1 : 2);
}

TEST(ParallelSpectra, FollowTheirDefinition) {
  for (const auto& [name, nz] : {std::pair{"channel_5200", 8}, {"zpg", 7}}) {
    const std::array cells = {24, 12, nz};
    Settings settings = shipped_case(
        name, {"grid.cells=[24,12," + std::to_string(nz) + "]", "output.spectra=true"});
    const Experiment flow(settings, true);
    if (!settings.is_channel()) settings.output.spectra_x = {1e-3 + flow.grid.x.face(12)};
    settings.statistics.start = 0;
    const Communicator world = Communicator::world();
    Spectra record(settings, world);
    Views velocity = flow->fields();
    velocity.erase("eddy_viscosity");
    const Clock later{.step = 1, .time = 0.3, .dt = 0.3, .next_dt = 0.3};
    record.record(velocity, {.next_dt = 0.3}, 0);
    record.record(velocity, later, later.dt);
    const MeanSpectra spectra = record.means(velocity, later);
    const State state = flow.state();
    const int first = settings.is_channel() ? 0 : 12, count = settings.is_channel() ? 24 : 1;
    for (int c = 0; c < 3; ++c) {
      const std::vector<double>& field = state.at(std::string("velocity/") + "uvw"[c]);
      for (int n = 0; n < 12 * (nz / 2); ++n) {
        const int j = n / (nz / 2), m = n % (nz / 2) + 1;
        double power = 0;
        for (int i = first; i < first + count; ++i) {
          power += power_by_definition(field, cells, i, j, m) +
                   power_by_definition(field, cells, i - (c == 0), j - (c == 1), m);
        }
        ASSERT_NEAR(spectra.of(c)[n] * 2 * std::numbers::pi / settings.grid.size[2],
                    power / 2 / count, 1e-15);
      }
    }
  }
}

TEST(Views, HaveAPressureOnlyAfterAStep) {
  Experiment flow(shipped_case("taylor_green"));
  EXPECT_FALSE(flow->fields_and_pressure().contains("p"));
  EXPECT_TRUE(flow.run(1)->fields_and_pressure().contains("p"));
  EXPECT_FALSE(flow->fields().contains("p"));
}

}  // namespace
}  // namespace wmles::testing
