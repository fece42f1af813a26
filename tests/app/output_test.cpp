#include <cmath>
#include <numeric>

#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

TEST_F(Run, OutputHoldsTheTaylorGreenVortexWhereItSays) {
  case_name = "taylor_green";
  must_run("run",
           {"grid.cells=[48,24,3]", "grid.y_stretch=2", "time.step=0.01", "time.end=0.25",
            "solver.x_ranks=2", "output.snapshots_every=0.1", "output.slices_every=0.07",
            "output.slices_x=[0,4]", "output.slices_y=2", "output.slices_z=6",
            "output.probes=[[0.01,0.02,0],[3.15,1.57,6],[5,2.5,1]]", "output.probes_every_steps=5"},
           4);
  const auto exact = [](char field, double x, double y, double time) {
    const double decay = std::exp(-0.1 * time);
    if (field == 'p') return (std::cos(2 * x) + std::cos(2 * y)) / 4 * decay * decay;
    return decay * (field == 'u' ? std::sin(x) * std::cos(y) : -std::cos(x) * std::sin(y));
  };
  constexpr double kError = 0.01;  // a tenth of the change over one cell
  const Hdf5File snapshot = open("run/snapshots/000000020.h5"),
                 slices = open("run/slices/000000021.h5");
  const auto x = snapshot.read("grid/x"), y = snapshot.read("grid/y");
  const auto across_x = slices.attribute<double>("position", "slices/x1");
  const auto across_y = slices.attribute<double>("position", "slices/y0");
  EXPECT_NEAR(across_x, 4, M_PI / 48);
  EXPECT_NEAR(across_y, 2, 0.09);
  EXPECT_EQ(snapshot.shape("fields/u"), (Hdf5File::Shape{3, 24, 48}));
  EXPECT_EQ(slices.shape("slices/x0/u"), (Hdf5File::Shape{3, 24}));
  const Table probes = read_table(scratch / "run/probes.csv");
  ASSERT_EQ(probes.rows(), 5 * 3);
  for (const std::string name : {"u", "v", "p"}) {
    const auto whole = snapshot.read("fields/" + name);
    const double datum = name == "p" ? whole[0] - exact('p', x[0], y[0], 0.2) : 0;
    const auto expect = [&](double value, double at_x, double at_y, double time) {
      ASSERT_NEAR(value - datum, exact(name[0], at_x, at_y, time),
                  name == "p" ? 2 * kError : kError)
          << name << " at " << at_x << ", " << at_y;
    };
    for (std::size_t n = 0; n < whole.size(); ++n) expect(whole[n], x[n % 48], y[n / 48 % 24], 0.2);
    const auto cut_x = slices.read("slices/x1/" + name), cut_y = slices.read("slices/y0/" + name),
               cut_z = slices.read("slices/z0/" + name);
    for (int n = 0; n < 3 * 24; ++n) expect(cut_x.at(n), across_x, y[n % 24], 0.21);
    for (int n = 0; n < 3 * 48; ++n) expect(cut_y.at(n), x[n % 48], across_y, 0.21);
    for (int n = 0; n < 24 * 48; ++n) expect(cut_z.at(n), x[n % 48], y[n / 48], 0.21);
    for (int n = 9; n < 12; ++n)
      expect(probes.column({name})[n], probes.column({"x"})[n], probes.column({"y"})[n], 0.2);
  }
  EXPECT_PRED2(contains, bytes("run/snapshots/series.xdmf"), "000000010.xdmf");
  EXPECT_PRED2(contains, bytes("run/snapshots/000000020.xdmf"), "Dimensions=\"4 25 49\"");

  scratch.write("run/snapshots/notes.h5", "mine");
  must_run("run", {"time.max_steps=0", "--overwrite"});
  for (const char* gone : {"snapshots/000000020.h5", "snapshots/series.xdmf", "probes.csv"})
    EXPECT_FALSE(std::filesystem::exists(scratch / "run" / gone)) << gone;
  EXPECT_EQ(bytes("run/snapshots/notes.h5"), "mine");
}

TEST_F(Run, OutputChangesNoBitAndAgreesWithTheStatistics) {
  const Words plain = {"time.max_steps=20", "solver.precision=single"};
  must_run("plain", plain, 2);
  must_run("full", plain + all_output(2), 2);
  EXPECT_EQ(dataset("full/checkpoint.h5", "velocity/u"),
            dataset("plain/checkpoint.h5", "velocity/u"));
  EXPECT_EQ(dataset("full/statistics.h5", "profiles/P"),
            dataset("plain/statistics.h5", "profiles/P"));

  const auto stress = dataset("plain/slices.h5", "wall/stress_x");
  ASSERT_EQ(stress.size(), 2 * 21 * 35);
  EXPECT_NEAR(2 * std::accumulate(stress.begin(), stress.end(), 0.0) / stress.size() /
                  column("plain/history.csv", "cf").back(),
              1, 1e-5);

  // The inner profile starts as U+ = y+, and ends on the LES.
  const Hdf5File statistics = open("full/statistics.h5");
  const auto inner_y = statistics.read("inner/y"), inner_u = statistics.read("inner/U");
  const auto y = statistics.read("profiles/y"), u = statistics.read("profiles/U");
  const double wall_stress = statistics.read("wall/cf")[0] / 2;
  EXPECT_NEAR(inner_u[0] / inner_y[0] * statistics.attribute<double>("viscosity") / wall_stress, 1,
              0.03);
  EXPECT_DOUBLE_EQ(inner_y.back(), 0.1);
  const std::size_t above = std::upper_bound(y.begin(), y.end(), 0.1) - y.begin();
  EXPECT_GT(inner_u.back(), u[above - 1]);
  EXPECT_LT(inner_u.back(), u[above]);

  // Only the variance of the mean over the span is missing from a spectrum.
  const auto spectrum = statistics.read("spectra/ww");
  const double share = std::accumulate(&spectrum.at(5 * 10), &spectrum.at(6 * 10), 0.0) *
                       statistics.read("spectra/wavenumber")[0] / statistics.read("profiles/ww")[5];
  EXPECT_GT(share, 0.5);
  EXPECT_LT(share, 1);

  const std::string with_spectra = bytes("full/statistics.h5");
  must_run("full", plain + Words{"time.max_steps=21", "--restart"});
  EXPECT_EQ(bytes("full/statistics.until-20.h5"), with_spectra);
  EXPECT_NEAR(summary("full")["averaging_time"], summary("full")["time"], 1e-12);
}

}  // namespace
}  // namespace wmles::testing
