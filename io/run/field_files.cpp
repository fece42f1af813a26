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

/// Writes a field at the cell centres, as [z][y][x] without the axis of the cut.
template <class Real>
void write_centred(LabelledGroup& group, const OutputField& output, const ArrayPart& field,
                   Cut cut) {
  const int staggered = staggered_axis(output.name);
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
      for (auto i = first[0]; i < first[0] + count[0]; ++i) {
        const auto [near, far] = on_both_faces(field, staggered, {i, j, k});
        *value++ = static_cast<Real>((near + far) / 2);
      }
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
  for (const OutputField& output : kOutputFields) {
    if (!fields.contains(output.name)) continue;
    const ArrayPart& field = fields.at(output.name);
    const auto write =
        std::holds_alternative<float*>(field.memory) ? write_centred<float> : write_centred<double>;
    write(group, output, field, cut);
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
  simulation.show_walls(true, [&](const std::string& name, const ArrayPart& part) {
    group.write(name, part, {"wall", "z", "x"}, descriptions.at(name));
  });
}

void write_grid(Hdf5File& file, const Grid& grid) {
  LabelledGroup group(file, "grid");
  add_centres(group, grid, {"x", "y", "z"});
  for (int axis = 0; axis < 3; ++axis) {
    const std::string name(1, "xyz"[axis]);
    std::vector<double> faces(grid.along(axis).cells() + 1);
    for (int face = 0; face < std::ssize(faces); ++face) faces[face] = grid.along(axis).face(face);
    group.add_axis(name + "_faces", faces, name + " of the cell faces");
  }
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
  write_grid(file, grid);
  write_fields({file, "fields"}, grid, simulation.fields_and_pressure(), simulation.clock().time,
               {});
}

void fill_slices(Hdf5File& file, const Settings& settings, Simulation& simulation) {
  const Grid grid(settings);
  write_grid(file, grid);
  const Views fields = simulation.fields_and_pressure();
  const auto positions = slice_positions(settings);
  for (int axis = 0; axis < 3; ++axis) {
    for (std::size_t n = 0; n < positions[axis].size(); ++n) {
      const std::string group = fmt::format("slices/{}{}", "xyz"[axis], n);
      const int cell = grid.along(axis).cell_at(positions[axis][n]);
      write_fields({file, group}, grid, fields, simulation.clock().time, {axis, cell});
      file.set_attribute("position", grid.along(axis).centre(cell), group);
    }
  }
  write_wall_maps({file, "wall"}, grid, settings.wall_count(), simulation);
}

}  // namespace wmles
