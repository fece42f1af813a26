#pragma once

#include <boost/range/irange.hpp>
#include <optional>

#include "solver/core/ghosts.hpp"
#include "solver/core/settings.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

struct Range {
  int begin = 0;
  int count = 0;

  int end() const { return begin + count; }
  bool holds(int index) const { return index >= begin && index < end(); }
  /// Its indices, for a loop.
  auto each() const { return boost::irange(begin, end()); }
};

/// Share `part` of `total` items dealt to `parts` owners. Shares differ by at most one item.
Range share_of(int total, int parts, int part);

/// The walls of the box. A flow with one wall has only the lower.
enum Side { kLower, kUpper };

inline constexpr int kFewestCellsAlongX = 2;

struct RankLayout {
  int x;
  int y;
};

/// How to arrange the ranks, or nothing if the grid has no room for them. Each must hold
/// kFewestCellsAlongX, and all the ghosts of its neighbours along y.
std::optional<RankLayout> choose_layout(const Settings& settings, Ghosts ghosts, int ranks);

/// Cuts the box along x and y. Every rank holds the whole span.
struct Decomposition {
  Decomposition(const Communicator& ranks, const Settings& settings, Ghosts ghosts);

  int west() const;
  int east() const;
  int below() const { return at_bottom() ? Communicator::kNobody : along_y.rank() - 1; }
  int above() const { return at_top() ? Communicator::kNobody : along_y.rank() + 1; }
  /// Whether each row is its own neighbour along x.
  bool wraps_x() const { return periodic_x && layout.x == 1; }
  bool at_bottom() const { return along_y.rank() == 0; }
  bool at_top() const { return along_y.rank() == along_y.size() - 1; }
  bool at_inlet() const { return west() == Communicator::kNobody; }
  bool at_outlet() const { return east() == Communicator::kNobody; }
  /// Whether this rank holds cells next to a wall.
  bool touches(Side side) const { return side == kLower ? at_bottom() : walls == 2 && at_top(); }
  /// The rank along y that does.
  int wall_rank(Side side) const { return side == kLower ? 0 : layout.y - 1; }

  const Communicator& world;
  RankLayout layout;
  Communicator along_x;  ///< the ranks that share this rank's range of y
  Communicator along_y;  ///< the ranks that share this rank's range of x
  Range x;
  Range y;
  int shortest_x;  ///< the fewest cells along x that any rank has
  bool periodic_x;
  bool homogeneous_x;
  int walls;
};

}  // namespace wmles
