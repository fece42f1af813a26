#include "io/run/field_files.hpp"

#include <fmt/format.h>

#include "io/run/labelled_group.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

/// The layer of cells at one index along an axis. With the axis -1 it is the whole box.
struct Cut {
  int axis = -1;
  int cell = 0;
};

LabelledGroup::Axes axes_of(Cut cut) {
  LabelledGroup::Axes axes = {"z", "y", "x"};
  if (cut.axis >= 0) axes.erase(axes.end() - 1 - cut.axis);
  return axes;
}

void add_centres(LabelledGroup& group, const Grid& grid, const LabelledGroup::Axes& axes) {
  for (const std::string& name : axes) {
    const Axis& line = grid.along(name[0] - 'x');
    std::vector<double> centres(line.cells());
    for (int cell = 0; cell < line.cells(); ++cell) centres[cell] = line.centre(cell);
    group.add_axis(name, centres, name + " of the cell centres");
  }
}

/// Writes x and y of the points `place(i, j)` in the rows and the columns that are given.
void write_places(LabelledGroup& group, const std::string& name, Range rows, Range columns,
                  const LabelledGroup::Axes& axes, const char* what, auto place) {
  std::vector<double> x, y;
  for (const int j : rows.each()) {
    for (const int i : columns.each())
      x.push_back(place(i, j).real()), y.push_back(place(i, j).imag());
  }
  group.write("x_" + name, x, axes, fmt::format("x of {}", what));
  group.write("y_" + name, y, axes, fmt::format("y of {}", what));
}

void write_positions(LabelledGroup& group, const Grid& grid, Cut cut) {
  const auto cells = [&](int axis) {
    return cut.axis == axis ? Range{cut.cell, 1} : Range{0, grid.along(axis).cells()};
  };
  LabelledGroup::Axes axes = axes_of(cut);
  std::erase(axes, "z");
  write_places(group, "position", cells(1), cells(0), axes, "the cell centres",
               [&](int i, int j) { return grid.centre(i, j); });
}

/// A field at the centre of a cell, as a function of the cell. u and v are along x and y.
auto centred(const Grid& grid, const Views& fields, const std::string& name) {
  const auto mean = [](const ArrayPart& field, int staggered, const Cell& cell) {
    const auto [near, far] = on_both_faces(field, staggered, cell);
    return (near + far) / 2;
  };
  return [mean, &grid, &field = fields.at(name), &u = fields.at("u"), &v = fields.at("v"),
          staggered = staggered_axis(name)](const Cell& cell) {
    if (!grid.mesh || staggered < 0 || staggered > 1) return mean(field, staggered, cell);
    const Point turned =
        grid.direction(cell[0], cell[1]) * Point(mean(u, 0, cell), mean(v, 1, cell));
    return staggered == 0 ? turned.real() : turned.imag();
  };
}

/// Writes a field at the cell centres, as [z][y][x] without the axis of the cut.
template <class Real>
void write_centred(LabelledGroup& group, const OutputField& output, const Grid& grid,
                   const Views& fields, Cut cut) {
  const ArrayPart& field = fields.at(output.name);
  const auto value_of = centred(grid, fields, output.name);
  Cell first{}, count{};
  ArrayPart part{{}, {}, {0, 0, 0}, {1, 1, 1}, {0, 0, 0}, {1, 1, 1}};
  for (int axis = 0, place = 2; axis < 3; ++axis) {
    const int n = kIndexOfAxis[axis];
    first[axis] = axis == cut.axis ? cut.cell : field.whole_start[n];
    count[axis] = axis == cut.axis ? (holds(field, axis, cut.cell) ? 1 : 0) : field.count[n];
    if (axis == cut.axis) continue;
    part.whole_shape[place] = field.whole_shape[n];
    part.whole_start[place] = first[axis];
    part.count[place--] = count[axis];
  }
  std::vector<Real> values(std::max<std::int64_t>(count[0] * count[1] * count[2], 1));
  Real* value = values.data();
  for (auto k = first[2]; k < first[2] + count[2]; ++k) {
    for (auto j = first[1]; j < first[1] + count[1]; ++j) {
      for (auto i = first[0]; i < first[0] + count[0]; ++i)
        *value++ = static_cast<Real>(value_of({i, j, k}));
    }
  }
  part.memory = values.data();
  part.memory_shape = part.count;
  if (value == values.data()) part.count = {0, 0, 0};
  group.write(output.name, part, axes_of(cut), output.description);
}

void write_fields(LabelledGroup group, const Grid& grid, const Views& fields, double time,
                  Cut cut) {
  group.add_time(time);
  add_centres(group, grid, axes_of(cut));
  if (grid.mesh) write_positions(group, grid, cut);
  for (const OutputField& output : kOutputFields) {
    if (!fields.contains(output.name)) continue;
    const ArrayPart& field = fields.at(output.name);
    const auto write =
        std::holds_alternative<float*>(field.memory) ? write_centred<float> : write_centred<double>;
    write(group, output, grid, fields, cut);
  }
}

void write_wall_maps(LabelledGroup group, const Grid& grid, int walls,
                     const Simulation& simulation) {
  const std::map<std::string, std::string> descriptions = {
      {"stress_x", "streamwise wall stress"},
      {"stress_z", "spanwise wall stress"},
      {"shape_factor", "H that the wall model is given"},
      {"damping_length", "A+ of the wall model, or 0 if it has none"},
      {"heat_flux", "conducted into the fluid in the last step"},
      {"temperature", "of the wall"}};
  group.add_time(simulation.clock().time);
  group.add_index("wall", walls, "0 is the lower wall, and 1 the upper");
  add_centres(group, grid, {"z", "x"});
  if (grid.mesh)
    write_places(group, "position", {0, walls}, {0, grid.x.cells()}, {"wall", "x"},
                 "the wall faces", [&](int i, int side) { return grid.on_wall(i, side); });
  simulation.show_walls(true, [&](const std::string& name, const ArrayPart& part) {
    group.write(name, part, {"wall", "z", "x"}, descriptions.at(name));
  });
}

/// ParaView wants all three coordinates of each corner. A rank writes those of the cells that it
/// has of `field`.
void write_nodes(LabelledGroup& group, const Grid& grid, const ArrayPart& field) {
  ArrayPart part{};
  for (int axis = 0; axis < 3; ++axis) {
    const int n = kIndexOfAxis[axis];
    const bool is_last = field.whole_start[n] + field.count[n] == field.whole_shape[n];
    part.whole_shape[2 - axis] = field.whole_shape[n] + 1;
    part.whole_start[2 - axis] = field.whole_start[n];
    part.count[2 - axis] = field.count[n] + (is_last ? 1 : 0);
  }
  part.memory_shape = part.count;
  const auto [nz, ny, nx] = part.count;
  std::vector<double> values(nz * ny * nx);
  part.memory = values.data();
  for (int axis = 0; axis < 3; ++axis) {
    for (std::int64_t n = 0; n < std::ssize(values); ++n) {
      const Point node = grid.node(part.whole_start[2] + n % nx, part.whole_start[1] + n / nx % ny);
      values[n] = axis == 0 ? node.real() : axis == 1 ? node.imag() : grid.z.face(n / nx / ny);
    }
    group.write(fmt::format("{}_nodes", "xyz"[axis]), part, {"z_faces", "y_faces", "x_faces"},
                fmt::format("{} of the cell corners", "xyz"[axis]));
  }
}

LabelledGroup write_grid(Hdf5File& file, const Grid& grid) {
  LabelledGroup group(file, "grid");
  add_centres(group, grid, {"x", "y", "z"});
  for (int axis = 0; axis < 3; ++axis) {
    const std::string name(1, "xyz"[axis]);
    std::vector<double> faces(grid.along(axis).cells() + 1);
    for (int face = 0; face < std::ssize(faces); ++face) faces[face] = grid.along(axis).face(face);
    group.add_axis(name + "_faces", faces, name + " of the cell faces");
  }
  if (grid.mesh)
    write_places(group, "corners", {0, grid.y.cells() + 1}, {0, grid.x.cells() + 1},
                 {"y_faces", "x_faces"}, "the cell corners",
                 [&](int i, int j) { return grid.node(i, j); });
  return group;
}

std::array<std::vector<double>, 3> slice_positions(const Settings& s) {
  const auto& named = s.output.slices;
  if (!named[0].empty() || !named[1].empty() || !named[2].empty()) return named;
  return {{{s.grid.x_start + s.grid.size[0] / 2},
           {s.wall.matching_height * s.scales.thickness},
           {s.grid.size[2] / 2}}};
}

}  // namespace

void fill_snapshot(Hdf5File& file, const Settings& settings, Simulation& simulation) {
  const Grid grid(settings);
  LabelledGroup of_grid = write_grid(file, grid);
  const Views fields = simulation.fields_and_pressure();
  if (grid.mesh) write_nodes(of_grid, grid, fields.at("u"));
  write_fields({file, "fields"}, grid, fields, simulation.clock().time, {});
}

void fill_slices(Hdf5File& file, const Settings& settings, Simulation& simulation) {
  const Grid grid(settings);
  write_grid(file, grid);
  const Views fields = simulation.fields_and_pressure();
  const auto positions = slice_positions(settings);
  for (int axis = 0; axis < 3; ++axis) {
    for (std::size_t n = 0; n < positions[axis].size(); ++n) {
      const std::string group = fmt::format("slices/{}{}", "xyz"[axis], n);
      // A slice follows the grid, from a place on the wall or from a height at the start of the
      // box.
      const Axis& line = axis == 1 ? grid.normal(0) : grid.along(axis);
      const double wanted = positions[axis][n];
      const int cell = axis == 0 ? grid.wall_cell_at(wanted) : line.cell_at(wanted);
      write_fields({file, group}, grid, fields, simulation.clock().time, {axis, cell});
      file.set_attribute("position", axis == 0 ? grid.on_wall(cell).real() : line.centre(cell),
                         group);
    }
  }
  write_wall_maps({file, "wall"}, grid, settings.wall_count(), simulation);
}

}  // namespace wmles
