#include "io/run/regrid.hpp"

#include "io/run/hdf5_file.hpp"
#include "io/run/together.hpp"
#include "solver/core/views.hpp"
#include "solver/mesh/interpolation.hpp"

namespace wmles {
namespace {

/// The state of a wall closure, as [value][z][x]. A checkpoint of another closure lacks it.
bool is_on_a_wall(const std::string& name) { return name.starts_with("wall/"); }

}  // namespace

Regridder::Regridder(std::filesystem::path checkpoint, const Settings& before,
                     const Settings& after, const Communicator& world)
    : checkpoint_(std::move(checkpoint)),
      from_(before),
      to_(after),
      channel_(after.is_channel()),
      world_(world) {}

void Regridder::values(const std::string& name, std::span<double> values) {
  together(world_, [&] {
    const Hdf5File file(checkpoint_, Hdf5File::kRead);
    if (!is_on_a_wall(name) || file.has(name)) file.read(name, values);
  });
}

void Regridder::array(const std::string& name, const ArrayPart& part) {
  together(world_, [&] { interpolate_field(name, part); });
}

void Regridder::interpolate_field(const std::string& name, const ArrayPart& part) const {
  const int staggered = staggered_axis(name.substr(name.rfind('/') + 1));
  const auto sources_along = [&](int axis) {
    const Axis& line = to_.along(axis);
    const double scale = channel_ || axis == 2 ? from_.along(axis).length() / line.length() : 1;
    std::vector<std::array<Neighbour, 2>> sources(line.cells());
    for (int cell = 0; cell < line.cells(); ++cell) {
      sources[cell] = neighbours(from_, channel_, axis, axis == staggered,
                                 scale * line.position(cell, axis == staggered));
    }
    return sources;
  };
  const auto along_x = sources_along(0), along_y = sources_along(1), along_z = sources_along(2);

  const Hdf5File file(checkpoint_, Hdf5File::kRead);
  const std::int64_t nx = from_.x.cells();
  const bool on_wall = is_on_a_wall(name);
  if ((on_wall || name == "temperature") && !file.has(name)) return;
  file.require_shape(name, {on_wall ? part.whole_shape[0] : from_.y.cells(), from_.z.cells(), nx});
  for (auto j = part.whole_start[0]; j < part.whole_start[0] + part.count[0]; ++j) {
    const Neighbour same{static_cast<int>(j), 0.5};
    const auto [below, above] = on_wall ? std::array{same, same} : along_y[j];
    const std::vector<double> lower = file.read_planes(name, below.cell, 1);
    const std::vector<double> upper = file.read_planes(name, above.cell, 1);
    for (int k = 0; k < to_.z.cells(); ++k) {
      for (auto i = part.whole_start[2]; i < part.whole_start[2] + part.count[2]; ++i) {
        double sum = 0;
        for (const Neighbour& z : along_z[k]) {
          for (const Neighbour& x : along_x[i]) {
            const std::int64_t at = z.cell * nx + x.cell;
            sum += z.weight * x.weight * (below.weight * lower[at] + above.weight * upper[at]);
          }
        }
        std::visit([&](auto* values) { values[offset_of(part, {i, j, k})] = sum; }, part.memory);
      }
    }
  }
}

}  // namespace wmles
