#include "app/library/arrays.hpp"

#include <nlohmann/json.hpp>

#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

void for_each_velocity_row(Simulation& simulation, auto visit) {
  const Views fields = simulation.fields();
  for (const char* name : {"u", "v", "w"}) for_each_row(fields.at(name), visit);
}

}  // namespace

std::string describe_session(Session& session, const Communicator& world) {
  const Case& run = session.resolved_case();
  nlohmann::json json = {{"case", run.resolved}, {"rank", world.rank()}, {"ranks", world.size()}};
  const Grid grid(run.settings);
  const ArrayPart cells = session.simulation().fields().at("u");
  for (int axis = 0; axis < 3; ++axis) {
    const std::string name(1, "xyz"[axis]);
    for (int n = 0; n < cells.count[kIndexOfAxis[axis]]; ++n) {
      const int cell = cells.whole_start[kIndexOfAxis[axis]] + n;
      json[name].push_back(grid.along(axis).position(cell, false));
      json[name + "_face"].push_back(grid.along(axis).position(cell, true));
    }
  }
  session.simulation().show_walls(false, [&](const std::string& /*name*/, const ArrayPart& map) {
    json["walls"] = nlohmann::json::array();
    for (int n = 0; n < map.count[0]; ++n) json["walls"].push_back(map.whole_start[0] + n);
  });
  return json.dump();
}

void read_velocity(Simulation& simulation, double* values) {
  for_each_velocity_row(simulation, [&](auto row) { values = std::ranges::copy(row, values).out; });
}

void write_velocity(Simulation& simulation, const double* values) {
  for_each_velocity_row(simulation, [&](auto row) {
    std::copy_n(values, row.size(), row.begin());
    values += row.size();
  });
  simulation.adopt_velocity();
}

void read_temperature(Simulation& simulation, double* values) {
  for_each_row(simulation.fields().at("T"),
               [&](auto row) { values = std::ranges::copy(row, values).out; });
}

void read_wall_stress(Simulation& simulation, double* values) {
  simulation.show_walls(false, [&](const std::string& /*name*/, const ArrayPart& map) {
    for_each_row(map, [&](auto row) { values = std::ranges::copy(row, values).out; });
  });
}

}  // namespace wmles
