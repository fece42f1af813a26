#include "app/library/arrays.hpp"

#include <nlohmann/json.hpp>

#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

auto append_to(double*& values) {
  return [&values](auto row) { values = std::ranges::copy(row, values).out; };
}

Range range_of(const ArrayPart& part, int index) {
  return {static_cast<int>(part.whole_start[index]), static_cast<int>(part.count[index])};
}

/// The true places of the centres, and the angles by which the faces of u and v are turned.
void describe_plane(const Grid& grid, Range columns, Range rows, nlohmann::json& json) {
  for (const int j : rows.each()) {
    for (const int i : columns.each()) {
      const Point corner = grid.node(i + 1, j + 1);
      json["x_position"].push_back(grid.centre(i, j).real());
      json["y_position"].push_back(grid.centre(i, j).imag());
      json["u_angle"].push_back(std::arg((corner - grid.node(i + 1, j)) * Point(0, -1)));
      json["v_angle"].push_back(std::arg(corner - grid.node(i, j + 1)));
    }
  }
}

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
  const Range columns = range_of(cells, 2);
  describe_plane(grid, columns, range_of(cells, 0), json);
  session.simulation().show_walls(false, [&](const std::string& /*name*/, const ArrayPart& map) {
    json["walls"] = json["wall_x"] = nlohmann::json::array();
    for (const int side : range_of(map, 0).each()) {
      json["walls"].push_back(side);
      for (const int i : columns.each()) json["wall_x"].push_back(grid.on_wall(i, side).real());
    }
  });
  return json.dump();
}

void read_velocity(Simulation& simulation, double* values) {
  for_each_velocity_row(simulation, append_to(values));
}

void write_velocity(Simulation& simulation, const double* values) {
  for_each_velocity_row(simulation, [&](auto row) {
    std::copy_n(values, row.size(), row.begin());
    values += row.size();
  });
  simulation.adopt_velocity();
}

void read_temperature(Simulation& simulation, double* values) {
  for_each_row(simulation.fields().at("T"), append_to(values));
}

void read_wall_stress(Simulation& simulation, double* values) {
  simulation.show_walls(false, [&](const std::string& /*name*/, const ArrayPart& map) {
    for_each_row(map, append_to(values));
  });
}

}  // namespace wmles
