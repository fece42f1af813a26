#pragma once

#include <utility>

#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// The mean streamwise wall stress at each station, with a column for each wall.
template <class Real>
class MeanWallStress {
 public:
  MeanWallStress(const Block<Real>& block, const WallStress<Real>& wall)
      : block_(block),
        wall_(wall),
        averager_(block),
        mean_(Profiles(block).stations(), block.ranks.walls) {}

  /// All ranks call it together. Only the first call after an update of the walls costs anything.
  const Profiles& present() {
    if (std::exchange(averaged_update_, wall_.updates()) == wall_.updates()) return mean_;
    const During during(Phase::kStatistics);
    mean_.clear();
    for (const Side side : {kLower, kUpper}) {
      if (!block_.ranks.touches(side)) continue;
      averager_.add_plane(mean_, side, [&](int k) { return wall_.at_centres(side, 0, k); });
    }
    block_.ranks.world.sum(mean_.values());
    return mean_;
  }

 private:
  const Block<Real>& block_;
  const WallStress<Real>& wall_;
  Averager<Real> averager_;
  Profiles mean_;
  std::int64_t averaged_update_ = -1;
};

}  // namespace wmles
