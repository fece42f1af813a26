#include "solver/mesh/grid.hpp"

#include <numeric>

namespace wmles {
namespace {

Axis streamwise_axis(const Settings::Grid& grid) {
  return Axis::geometric(grid.x_start, grid.size[0], grid.cells[0], grid.x_stretch);
}

}  // namespace

Axis Grid::wall_normal_axis(const Settings& settings) {
  const Settings::Grid& grid = settings.grid;
  const double height = settings.height();
  if (settings.has_layered_grid())
    return Axis::layered(grid.layer_height, height, grid.cells[1], grid.y_stretch);
  return settings.wall_count() == 2 ? Axis::two_sided(height, grid.cells[1], grid.y_stretch)
                                    : Axis::geometric(0, height, grid.cells[1], grid.y_stretch);
}

Grid::Grid(const Settings& settings)
    : mesh(settings.mesh),
      x(streamwise_axis(settings.grid)),
      y(mesh ? mesh->eta() : wall_normal_axis(settings)),
      z(Axis::geometric(0, settings.grid.size[2], settings.grid.cells[2], 1)) {}

Axis Grid::section(int face) const {
  if (!mesh) return y;
  std::vector<double> heights(y.cells());
  for (int j = 0; j < y.cells(); ++j) heights[j] = scale(kFaceOfU, face - 1, j) * y.width(j);
  return {0, std::reduce(heights.begin(), heights.end()), heights};
}

Point Grid::on_wall(int i, int side) const {
  const int j = side == 0 ? 0 : y.cells();
  return mesh ? (node(i, j) + node(i + 1, j)) / 2.0 : Point(x.centre(i), y.face(j));
}

int Grid::wall_cell_at(double position) const {
  if (!mesh) return x.cell_at(position);
  int cell = 0;
  while (cell + 1 < x.cells() && position >= node(cell + 1, 0).real() - 1e-9 * x.width(cell))
    ++cell;
  return cell;
}

std::shared_ptr<const CurvedMesh> make_mesh(const Settings& settings) {
  const Settings::Grid& grid = settings.grid;
  const Passage passage{settings.wall.shape, grid.x_start, grid.size[0], grid.size[1],
                        settings.periodic_x()};
  return std::make_shared<CurvedMesh>(passage, streamwise_axis(grid),
                                      Grid::wall_normal_axis(settings));
}

}  // namespace wmles
