#pragma once

#include "solver/core/views.hpp"
#include "solver/heat/wall_heat.hpp"

namespace wmles {

/// Passes maps of the stress, and perhaps of H, A+ and any heat, as [wall][z][x].
template <class Real>
void show_wall_maps(const Block<Real>& block, const WallStress<Real>& wall,
                    const FaceConditions<Real>& layer, const WallHeat<Real>* heat, bool with_model,
                    const Viewer& view) {
  const Decomposition& ranks = block.ranks;
  const int nx = block.nx, nz = block.nz;
  const int first = ranks.touches(kUpper) && !ranks.touches(kLower) ? kUpper : kLower;
  const int own_walls = (ranks.touches(kLower) ? 1 : 0) + (ranks.touches(kUpper) ? 1 : 0);
  // `fill(side, k, row)` gives one row.
  const auto show = [&](const char* name, auto fill) {
    std::vector<double> map(std::size_t(ranks.walls) * nz * nx);
    for (int row = 0; row < own_walls * nz; ++row)
      fill(static_cast<Side>(first + row / nz), row % nz, &map[row * nx]);
    view(name, {.memory = map.data(),
                .memory_shape = {ranks.walls, nz, nx},
                .memory_start = {0, 0, 0},
                .whole_shape = {ranks.walls, nz, block.grid.x.cells()},
                .whole_start = {first, 0, ranks.x.begin},
                .count = {own_walls, nz, nx}});
  };
  for (const int component : {0, 1}) {
    show(component == 0 ? "stress_x" : "stress_z", [&](Side side, int k, double* row) {
      const auto stress = wall.at_centres(side, component, k);
      for (int i = 0; i < nx; ++i) row[i] = stress(i);
    });
  }
  if (!with_model) return;
  show("shape_factor", [&](Side side, int k, double* row) {
    std::copy_n(layer.row(side, k).shape_factor, nx, row);
  });
  show("damping_length", [&](Side side, int k, double* row) { wall.damping_length(side, k, row); });
  if (heat == nullptr) return;
  show("heat_flux",
       [&](Side side, int k, double* row) { std::copy_n(heat->flux(side, k), nx, row); });
  show("temperature",
       [&](Side side, int k, double* row) { std::copy_n(heat->temperature(side, k), nx, row); });
}

}  // namespace wmles
