#include "io/run/probes_file.hpp"

#include <cstdlib>
#include <fstream>

#include "io/run/field_files.hpp"
#include "io/run/labelled_group.hpp"

namespace wmles {
namespace {

enum Column { kTime, kStep, kPoint, kValues = kPoint + 3, kColumns = kValues + 5 };
using Row = std::array<double, kColumns>;

struct ProbeSeries {
  std::vector<double> times, steps;
  std::array<std::vector<double>, kColumns - kValues> values;

  void add(const std::vector<Row>& rows, const std::vector<std::array<double, 3>>& points) {
    const auto is_at = [](const Row& row, const std::array<double, 3>& point) {
      return std::equal(point.begin(), point.end(), row.begin() + kPoint);
    };
    if (!std::ranges::equal(rows, points, is_at)) return;
    times.push_back(rows.front()[kTime]);
    steps.push_back(rows.front()[kStep]);
    for (const Row& row : rows) {
      for (std::size_t n = 0; n < values.size(); ++n) values[n].push_back(row[kValues + n]);
    }
  }
};

ProbeSeries read_series(const Settings& settings, const std::filesystem::path& table) {
  ProbeSeries series;
  std::vector<Row> of_step;
  std::ifstream lines(table);
  std::string line;
  for (std::getline(lines, line); std::getline(lines, line);) {
    Row row{};
    char* next = line.data();
    for (double& value : row) value = std::strtod(next + (*next == ',' ? 1 : 0), &next);
    if (!of_step.empty() && of_step.back()[kStep] != row[kStep])
      series.add(std::exchange(of_step, {}), settings.output.probes);
    of_step.push_back(row);
  }
  series.add(of_step, settings.output.probes);
  return series;
}

}  // namespace

void fill_probes(Hdf5File& file, const Settings& settings, const std::filesystem::path& table) {
  const ProbeSeries series = read_series(settings, table);
  LabelledGroup group(file, "probes");
  group.add_axis("time", series.times, "time of the sample");
  group.add_index("probe", settings.output.probes.size(), "place in output.probes");
  group.write("step", series.steps, {"time"}, "step of the sample");
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<double> positions;
    for (const auto& point : settings.output.probes) positions.push_back(point[axis]);
    const std::string name(1, "xyz"[axis]);
    group.write(name, positions, {"probe"}, name + " of the probe");
  }
  for (std::size_t n = 0; n < probed_fields(settings); ++n) {
    group.write(kOutputFields[n].name, series.values[n], {"time", "probe"},
                kOutputFields[n].description);
  }
}

}  // namespace wmles
