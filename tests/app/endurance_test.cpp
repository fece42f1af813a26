#include <algorithm>
#include <numeric>
#include <thread>

#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

/// The heap and the other private memory of a process, in kB; 0 once it has ended.
double private_memory(pid_t process) {
  const std::string status = read_bytes("/proc/" + std::to_string(process) + "/status");
  const std::size_t at = status.find("RssAnon:");
  return at == std::string::npos ? 0 : std::stod(status.substr(at + 8));
}

// scripts/stress runs it.
TEST_F(Run, DISABLED_NothingDriftsIn100000StepsOfSinglePrecision) {
  for (const std::string name : {"channel_5200", "zpg"}) {
    case_name = name;
    const bool channel = name != "zpg";
    Program program(command(
        name,
        all_output(100) + Words{"grid.cells=[16,12,8]", "solver.precision=single", "time.step=0.03",
                                "time.end=1e6", "time.max_steps=100000",
                                "checkpoint.every_steps=500", "output.probes_every_steps=100",
                                channel ? "grid.size=[6.4,2,2.4]" : "grid.size=[16,4.5,4.8]"}));
    std::vector<double> memory;
    while (program.running()) {
      const double now = private_memory(program.ranks().front());
      if (now > 0 && std::filesystem::exists(scratch / name / "checkpoint.previous.h5"))
        memory.push_back(now);
      std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    ASSERT_EQ(program.wait().status, 0) << program.wait().errors;
    const auto largest = [](const std::vector<double>& values, int tenth) {
      return *std::max_element(values.begin() + values.size() * tenth / 10,
                               values.begin() + values.size() * (tenth + 1) / 10);
    };
    ASSERT_GE(memory.size(), 20);
    EXPECT_LT(largest(memory, 9), largest(memory, 1) + 500);
    const std::vector<double> divergence = column(name + "/history.csv", "divergence");
    EXPECT_LT(largest(divergence, 9), 2 * largest(divergence, 1));
    const double clock_error = summary(name)["time"].get<double>() / 3000 - 1;
    EXPECT_EQ(clock_error, 0);

    // Through a channel, and into a boundary layer, from the first snapshot to the last.
    const auto flow_rate = [&](const std::string& step) {
      const Hdf5File file =
          open(std::string(name).append("/snapshots/").append(step).append(".h5"));
      const auto u = file.read("fields/u"), v = file.read("fields/v"),
                 y = file.read("grid/y_faces");
      double rate = 0, face_v = 0;
      for (int n = 0; n < 12 * 8; ++n) {
        rate += u[16 * n] * (y[n % 12 + 1] - y[n % 12]) / 8;
        face_v = 2 * v[16 * n] - (n % 12 == 0 ? 0 : face_v);
        if (n % 12 == 11) rate += face_v * file.read("grid/x")[0] / 8;  // has left by the top
      }
      return rate;
    };
    const double drift = flow_rate("000100000") / (channel ? 2 : flow_rate("000003334")) - 1;
    EXPECT_NEAR(drift, 0, 1e-6);
    std::printf("%s: memory %.0f to %.0f kB, divergence %.2g to %.2g, clock %.1e, flow rate %.1e\n",
                name.c_str(), largest(memory, 1), largest(memory, 9), largest(divergence, 1),
                largest(divergence, 9), clock_error, drift);
  }
}

}  // namespace
}  // namespace wmles::testing
