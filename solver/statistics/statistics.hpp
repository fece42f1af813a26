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

  /// `stress` has a column for each wall. c_f is based on `velocity`.
  void add_wall_stress(const Profiles& stress, double velocity, double duration);
  void add_moments(const Moments& moments, const std::vector<double>& outside_range,
                   double duration);

  /// Whether there is enough for results().
  bool started() const { return moments_duration_ > 0; }
  Results results() const;

  void exchange_state(Archive& archive);

 private:
  void describe_profiles(Results& results) const;
  void describe_shear_stress(int station, Results& results) const;
  void describe_wall(Results& results) const;

  const Settings& settings_;
  const Grid& grid_;
  TimeSeries skin_friction_;
  std::vector<double> sample_;
  Profiles wall_stress_;
  Moments moments_;
  std::vector<double> outside_range_;
  double moments_duration_ = 0;
  LayerErrors layer_errors_;
};

/// The mean over the walls at one station, over half the square of a velocity.
double skin_friction(const Profiles& stress, int station, double velocity);

/// The velocity that c_f is based on: the bulk velocity of a channel's mean profile, or the free
/// stream at the inlet.
double reference_velocity(const Settings& settings, const Grid& grid, const Profiles& mean_u);

}  // namespace wmles
