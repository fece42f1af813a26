#include "solver/needs.hpp"

#include "solver/model_names.hpp"
#include "solver/subgrid/catalogue.hpp"
#include "solver/transport/mean_advection.hpp"

namespace wmles {
namespace {

/// For each cell, in the matrices of the pressure. Over a shaped wall, a cell of a mode has some
/// twenty entries in its factor, and there are half as many modes as cells along z.
double sparse_bytes(const Settings& settings) {
  if (!settings.wall.shape) return settings.uses_petsc() ? 90 : 0;
  return settings.uses_petsc() ? 300 : 13 * settings.value_bytes();
}

}  // namespace

Ghosts ghosts_for(const Settings& settings) {
  return widest(Ghosts{.x = CentralDifference::of(settings.numerics.advection).reach},
                find_model(subgrid_closures(), settings.subgrid.model).ghosts);
}

// Seven fields with ghosts, six more for a stress tensor, one for heat, two fields' worth in the
// pressure solver, and some fifty single planes. A boundary layer's means and their series take the
// room of about 150 profiles at each station, if its ranks all lie along x.
double estimate_memory(const Settings& settings) {
  const auto [nx, ny, nz] = settings.grid.cells;
  const Ghosts ghosts = ghosts_for(settings);
  const int tensor = has_stress_tensor(settings.subgrid.model) ? 6 : 0;
  const int fields =
      7 + tensor + 2 + (settings.has_spanwise_flow() ? 3 : 0) + (settings.has_heat() ? 1 : 0);
  const double plane = (nx + 2.0 * ghosts.x + 4) * (nz + 2.0 * ghosts.z);
  const double means = settings.homogeneous_x() ? 0 : 150.0 * sizeof(double) * nx * ny;
  return settings.value_bytes() * plane * (fields * (ny + 2.0 * ghosts.y) + 50) + means +
         settings.cell_count() * sparse_bytes(settings);
}

bool has_petsc() {
#ifdef WMLES_HAS_PETSC
  return true;
#else
  return false;
#endif
}

}  // namespace wmles
