#pragma once

#include "solver/heat/heat.hpp"

namespace wmles {

/// Means of the temperature and its products. The temperature counts from its datum.
struct HeatSample {
  /// The first three lie on the upper faces of the cells. kFaceTotal is all but conduction, and the
  /// last two have a column for each wall.
  enum Mean { kFaceV, kFaceVT, kFaceTotal, kU, kT, kTT, kUT, kWallFlux, kWallTemperature, kMeans };

  HeatSample(const Stations& stations, int heights, int walls) {
    for (int m = 0; m < kMeans; ++m)
      means[m] = stations.make_profiles(m < kWallFlux ? heights : walls);
  }
  double operator()(Mean mean, int station, int j) const { return means[mean](station, j); }

  std::array<Profiles, kMeans> means;
};

/// `dt` is the length of the last step if that was sampled, and else 0. All ranks call it together.
template <class Real>
void measure_heat(const Block<Real>& block, Averager<Real>& averager,
                  const Velocity<Real>& velocity, Heat<Real>& heat, double dt, HeatSample& sample) {
  using enum HeatSample::Mean;
  const auto pick = [&](auto... names) { return std::array{&sample.means[names]...}; };
  const double datum = heat.temperature.datum();
  for (Profiles& mean : sample.means) mean.clear();
  heat.temperature.fill_y(1);
  for (int j = 0; j < block.ny; ++j) {
    averager.add_plane_of_each(
        pick(kFaceV, kFaceVT, kU, kT, kTT, kUT), block.ranks.y.begin + j, [&](int k) {
          return [datum, u = velocity.u.around(j, k), v = velocity.v.around(j, k),
                  t = heat.temperature.field.around(j, k)](int i, auto add) {
            const double own = t(i) - datum, above = t(i, 1) - datum, along = (u(i - 1) + u(i)) / 2;
            add(v(i), v(i) * (own + above) / 2, along, own, own * own, along * own);
          };
        });
  }
  for (const Side side : {kLower, kUpper}) {
    if (!block.ranks.touches(side)) continue;
    averager.add_plane_of_each(pick(kWallFlux, kWallTemperature), side, [&](int k) {
      return [datum = Real(datum), flux = heat.walls.flux(side, k),
              own = heat.walls.temperature(side, k)](int i, auto add) {
        add(flux[i], own[i] - datum);
      };
    });
  }
  Profiles& total = sample.means[kFaceTotal] = dt > 0 ? heat.crossing.heat : sample.means[kFaceVT];
  for (double& value : total.values()) value /= dt > 0 ? dt : 1;
  for (Profiles& mean : sample.means) block.stations.sum_shares(mean.values());
}

}  // namespace wmles
