#pragma once

#include <utility>

#include "solver/mesh/averager.hpp"
#include "solver/wall/wall_stress.hpp"

namespace wmles {

/// Means over the walls at each station, with a column for each wall.
struct WallMeans {
  WallMeans(const Stations& stations, int walls)
      : x(stations.make_profiles(walls)),
        z(x),
        backflow(x),
        transpiration(stations.make_profiles(2)) {}

  void blend(const WallMeans& sample, double weight) {
    x.blend(sample.x, weight);
    z.blend(sample.z, weight);
    backflow.blend(sample.backflow, weight);
    transpiration.blend(sample.transpiration, weight);
  }
  Planar stress(int station, int side) const { return {x(station, side), z(station, side)}; }

  /// The mean stress of all walls, each counted along the flow that passes it. Where the lower wall
  /// is curved, that of this wall alone.
  Planar friction(int station, const Settings& settings) const {
    const Scales& scales = settings.scales;
    if (settings.wall.curved) return stress(station, kLower);
    Planar sum;
    for (int side = 0; side < x.heights(); ++side)
      sum = sum + scales.orientation[side] * stress(station, side);
    return 1.0 / x.heights() * sum;
  }

  Profiles x, z;           ///< the force of the fluid on the wall
  Profiles backflow;       ///< the share of faces whose stress along x is reversed
  Profiles transpiration;  ///< as in MeanFlow
};

template <class Real>
class MeanWallStress {
 public:
  MeanWallStress(const Block<Real>& block, const WallStress<Real>& wall, const Settings& settings)
      : block_(block),
        wall_(wall),
        scales_(settings.scales),
        permeable_(settings.wall.permeable()),
        averager_(block),
        all_(block.stations.make_profiles(3 * block.ranks.walls)),
        mean_(block.stations, block.ranks.walls) {}

  /// All ranks call it together. Only the first call after an update of the walls costs anything.
  const WallMeans& present() {
    if (std::exchange(averaged_update_, wall_.updates()) == wall_.updates()) return mean_;
    const During during(Phase::kStatistics);
    all_.clear();
    mean_.transpiration.clear();
    for (const Side side : {kLower, kUpper}) {
      if (block_.ranks.touches(side)) add_wall(side);
    }
    block_.stations.sum_shares(all_.values());
    if (permeable_) block_.stations.sum_shares(mean_.transpiration.values());
    for (const int s : all_.stretch().each()) {
      for (int side = 0; side < block_.ranks.walls; ++side) {
        mean_.x(s, side) = all_(s, 3 * side);
        mean_.z(s, side) = all_(s, 3 * side + 1);
        mean_.backflow(s, side) = all_(s, 3 * side + 2);
      }
    }
    return mean_;
  }

 private:
  void add_wall(Side side) {
    for (const int component : {0, 1}) {
      averager_.add_plane(all_, 3 * side + component,
                          [&](int k) { return wall_.at_centres(side, component, k); });
    }
    averager_.add_plane(all_, 3 * side + 2, [&](int k) {
      return [stress = wall_.at_centres(side, 0, k), sign = Real(scales_.orientation[side])](
                 int i) { return sign * stress(i) < 0 ? Real{1} : Real{0}; };
    });
    if (!permeable_) return;
    averager_.add_plane(mean_.transpiration, side, [&](int k) {
      return [row = wall_.faces(side, k).transpiration](int i) { return row[i]; };
    });
  }

  const Block<Real>& block_;
  const WallStress<Real>& wall_;
  const Scales& scales_;
  bool permeable_;
  Averager<Real> averager_;
  Profiles all_;  ///< so that one sum serves
  WallMeans mean_;
  std::int64_t averaged_update_ = -1;
};

}  // namespace wmles
