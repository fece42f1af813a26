#pragma once

#include "solver/statistics/layer_errors.hpp"
#include "solver/statistics/moments.hpp"
#include "solver/statistics/results.hpp"
#include "solver/statistics/time_series.hpp"

namespace wmles {

/// Averages over time of quantities that are already averaged in space. Every rank holds them all.
class Statistics {
 public:
  Statistics(const Settings& settings, const Grid& grid, int stations, int walls);

  /// `stress` has a column for each wall. c_f is based on `velocity`. The window holds `duration`
  /// of a step of length `step`.
  void add_wall_stress(const Profiles& stress, double velocity, double duration, double step);
  void add_moments(const Moments& moments, const std::vector<double>& outside_range,
                   double duration);

  /// Whether there is enough for results().
  bool started() const { return moments_duration_ > 0; }
  Results results() const;

  void exchange_state(Archive& archive);

 private:
  void describe_profiles(Results& results) const;
  void describe_shear_stress(int station, Results& results) const;
  void describe_subgrid_stresses(Results& results) const;
  void describe_wall(Results& results) const;

  const Settings& settings_;
  const Grid& grid_;
  TimeSeries skin_friction_;
  std::vector<double> sample_;
  Profiles wall_stress_;
  Moments moments_;
  std::vector<double> outside_range_;
  double moments_duration_ = 0;
  double subgrid_duration_ =
      0;  ///< shorter, after a checkpoint without the moments from kSubgridUU on
  LayerErrors layer_errors_;
};

double mean_over_walls(const Profiles& stress, int station);

/// The mean over the walls at one station, over half the square of a velocity.
double skin_friction(const Profiles& stress, int station, double velocity);

}  // namespace wmles
