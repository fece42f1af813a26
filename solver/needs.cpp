#include "solver/needs.hpp"

#include "solver/subgrid/catalogue.hpp"
#include "solver/transport/mean_advection.hpp"

namespace wmles {

Ghosts ghosts_for(const Settings& settings) {
  return widest(Ghosts{.x = std::max(CentralDifference::of(settings.solver.advection).reach, 2)},
                find_model(subgrid_closures(), settings.subgrid.model).ghosts);
}

// Seven fields with ghosts, six more for a stress tensor, two fields' worth in the pressure solver,
// and some fifty single planes.
double estimate_memory(const Settings& settings) {
  const auto [nx, ny, nz] = settings.grid.cells;
  const Ghosts ghosts = ghosts_for(settings);
  const int fields = find_model(subgrid_closures(), settings.subgrid.model).has_tensor ? 15 : 9;
  const int spanwise = settings.has_spanwise_flow() ? 3 : 0;
  const double plane = (nx + 2.0 * ghosts.x + 4) * (nz + 2.0 * ghosts.z);
  return settings.value_bytes() * plane * ((fields + spanwise) * (ny + 2.0 * ghosts.y) + 50) +
         (settings.uses_petsc() ? 90 * settings.cell_count() : 0);
}

bool has_petsc() {
#ifdef WMLES_HAS_PETSC
  return true;
#else
  return false;
#endif
}

}  // namespace wmles
