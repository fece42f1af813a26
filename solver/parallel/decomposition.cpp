#include "solver/parallel/decomposition.hpp"

#include <algorithm>
#include <limits>

namespace wmles {

Range share_of(int total, int parts, int part) {
  const int size = total / parts;
  const int extra = total % parts;
  return {part * size + std::min(part, extra), size + (part < extra ? 1 : 0)};
}

std::optional<RankLayout> choose_layout(const Settings& settings, Ghosts ghosts, int ranks) {
  const auto [nx, ny, nz] = settings.grid.cells;
  std::optional<RankLayout> best;
  double least_cost = std::numeric_limits<double>::infinity();
  for (int x = 1; x <= ranks; ++x) {
    const int y = ranks / x;
    if (x * y != ranks || nx / x < kFewestCellsAlongX || ny / y < ghosts.y) continue;
    if (settings.solver.x_ranks != 0 && x != settings.solver.x_ranks) continue;
    // The busiest rank's cells, plus the values that it sends at a quarter of a cell's cost each.
    // To start a row costs as much as 16 cells.
    // A cut in y sends 14 planes a stage. A cut in x sends halos, and transposes the pressure.
    const double length = share_of(nx, x, 0).count;
    const double height = share_of(ny, y, 0).count;
    const double sent =
        (y > 1 ? 14 * length : 0) + (x > 1 ? (12 * ghosts.x + 2 * length) * height : 0);
    const double cost = (length + 16) * height + sent / 4;
    if (cost < least_cost) {
      least_cost = cost;
      best = RankLayout{x, y};
    }
  }
  return best;
}

Decomposition::Decomposition(const Communicator& ranks, const Settings& settings, Ghosts ghosts)
    : world(ranks),
      layout(choose_layout(settings, ghosts, ranks.size()).value()),
      along_x(ranks.split(ranks.rank() / layout.x)),
      along_y(ranks.split(ranks.rank() % layout.x)),
      x(share_of(settings.grid.cells[0], layout.x, along_x.rank())),
      y(share_of(settings.grid.cells[1], layout.y, along_y.rank())),
      shortest_x(settings.grid.cells[0] / layout.x),
      periodic_x(settings.periodic_x()),
      homogeneous_x(settings.homogeneous_x()),
      walls(settings.wall_count()) {}

int Decomposition::west() const {
  if (along_x.rank() > 0) return along_x.rank() - 1;
  return periodic_x ? layout.x - 1 : Communicator::kNobody;
}

int Decomposition::east() const {
  if (along_x.rank() < layout.x - 1) return along_x.rank() + 1;
  return periodic_x ? 0 : Communicator::kNobody;
}

}  // namespace wmles
