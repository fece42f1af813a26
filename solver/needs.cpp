#include "solver/needs.hpp"

#include "solver/model_names.hpp"
#include "solver/subgrid/catalogue.hpp"
#include "solver/transport/mean_advection.hpp"

namespace wmles {
namespace {

/// In the matrices of the pressure. Over a shaped wall, each cell of the plane has some twenty
/// entries in the factor of each mode, and the modes come in whole groups. The
/// mesh, and one factor while it is made, take as much as 60 numbers.
double sparse_bytes(const Settings& settings) {
  if (!settings.wall.shape) return settings.uses_petsc() ? 90 * settings.cell_count() : 0;
  const auto [nx, ny, nz] = settings.grid.cells;
  const double of_mode = settings.uses_petsc() ? 600 : 24 * settings.value_bytes();
  return 1.0 * nx * ny * ((nz / 2.0 + 4) * of_mode + 60 * sizeof(double));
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
         sparse_bytes(settings);
}

bool has_petsc() {
#ifdef WMLES_HAS_PETSC
  return true;
#else
  return false;
#endif
}

}  // namespace wmles
