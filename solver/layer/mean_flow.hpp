#pragma once

#include "solver/core/archive.hpp"
#include "solver/mesh/stations.hpp"

namespace wmles {

/// The mean velocity at the cell centres, and that of the walls over the same time.
struct MeanFlow {
  MeanFlow(const Stations& stations, int heights)
      : u(stations.make_profiles(heights)),
        v(u),
        w(u),
        transpiration(stations.make_profiles(2)),
        pressure(transpiration) {}

  void blend(const MeanFlow& sample, double weight) {
    u.blend(sample.u, weight);
    v.blend(sample.v, weight);
    w.blend(sample.w, weight);
    transpiration.blend(sample.transpiration, weight);
    pressure.blend(sample.pressure, weight);
    drive += weight * (sample.drive - drive);
    blend_walls(walls, sample.walls, weight);
  }

  static void blend_walls(PerWall& mean, const PerWall& sample, double weight) {
    for (int side = 0; side < 2; ++side)
      mean[side] = mean[side] + weight * (sample[side] - mean[side]);
  }

  /// Each name starts with `prefix`. A plain flow needs only u and v.
  void exchange_state(Archive& archive, const std::string& prefix, const Settings& settings,
                      const Stations& stations) {
    stations.exchange(archive, prefix + "u", u.values());
    stations.exchange(archive, prefix + "v", v.values());
    if (settings.has_spanwise_flow())
      stations.exchange(archive, prefix + "spanwise_velocity", w.values());
    if (settings.wall.permeable())
      stations.exchange(archive, prefix + "wall_transpiration", transpiration.values());
    if (settings.wall.curved) {
      stations.exchange(archive, prefix + "wall_pressure", pressure.values());
      archive.number(prefix + "wall_drive", drive);
    }
    if (settings.walls_move()) exchange_walls(archive, prefix + "wall_velocities", walls);
  }

  static void exchange_walls(Archive& archive, const std::string& name, PerWall& walls) {
    std::array values = {walls[0].x, walls[0].z, walls[1].x, walls[1].z};
    archive.values(name, values);
    walls = {{{values[0], values[1]}, {values[2], values[3]}}};
  }

  Profiles u, v, w;
  Profiles transpiration;  ///< into the fluid, with a column for each wall
  /// Only over a curved wall: the pressure next to each wall, and the uniform force along x.
  Profiles pressure;
  double drive = 0;
  PerWall walls{};
};

}  // namespace wmles
