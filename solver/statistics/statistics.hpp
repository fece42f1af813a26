#pragma once

#include "solver/statistics/layer_errors.hpp"
#include "solver/statistics/moments.hpp"
#include "solver/statistics/results.hpp"
#include "solver/statistics/time_series.hpp"
#include "solver/wall/mean_stress.hpp"

namespace wmles {

/// Averages over time of quantities that are already averaged in space. Each rank holds those of
/// its own stations, and all call each function together.
class Statistics {
 public:
  Statistics(const Settings& settings, const Grid& grid, const Stations& stations);

  /// c_f is based on `velocity`. The window holds `duration`
  /// of a step of length `step`.
  void add_wall_stress(const WallMeans& walls, double velocity, double duration, double step);
  /// The moments over `duration` lie the share `of_newer` of the way between two samples.
  void add_moments(const Moments& older, const Moments& newer, double of_newer,
                   const PerWall& wall_velocities, const PerStation<double>& outside_range,
                   double duration);

  /// Whether there is enough for results().
  bool started() const { return moments_duration_ > 0; }
  Results results() const;

  void exchange_state(Archive& archive);

 private:
  void describe_profiles(Results& results) const;
  /// On each face between cells, where it is the flux of the scheme.
  struct ShearStress {
    Moment mean, resolved, subgrid;
    const Profiles& on_walls;
  };
  void describe_shear_stress(int station, const ShearStress& stress, Profiles& resolved,
                             Profiles& subgrid, Profiles* total) const;
  void describe_spanwise_flow(Results& results) const;
  void describe_subgrid_stresses(Results& results) const;
  void describe_friction(Results& results) const;
  void describe_forces(Results& results) const;
  void describe_layer(Results& results) const;
  void describe_sides(const LayerAnalysis& analysis, const LocalLayer& both,
                      Results& results) const;

  const Settings& settings_;
  const Grid& grid_;
  const Stations& stations_;
  TimeSeries skin_friction_;
  std::vector<double> sample_;
  WallMeans walls_;
  PerWall wall_velocities_{};
  MeanFlow flow_;  ///< of the newest sample
  Moments moments_;
  Profiles between_;  ///< one moment at a time
  PerStation<double> outside_range_;
  double moments_duration_ = 0;
  /// These are shorter after a checkpoint that lacks the moments from kSubgridUU on, and all of
  /// WallMeans but x.
  double subgrid_duration_ = 0, spanwise_duration_ = 0;
  LayerErrors layer_errors_;
};

/// What c_f is based on, in a channel with this bulk velocity or in any boundary layer.
double reference_velocity(const Settings& settings, double bulk_velocity);

/// The shift of a mean wall flux that does no harm, as a fraction of it. Turbulence alone can make
/// smaller ones.
double harmless_shift(const Settings& settings);

/// A stress over half the square of a velocity.
double skin_friction(double stress, double velocity);

/// Where no mean flow runs along z, the stress that way is noise and does not count.
double friction_velocity(const Settings& settings, Planar stress);

}  // namespace wmles
