#pragma once

#include "solver/statistics/heat_sample.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// Averages the samples of the temperature over time. All ranks call each function together.
class HeatStatistics {
 public:
  HeatStatistics(const Settings& settings, const Grid& grid, const Stations& stations,
                 double datum);

  /// The Stanton number is based on `velocity`.
  void add(const HeatSample& sample, double velocity, double duration);
  bool started() const { return series_.duration() > 0; }
  /// Adds to the results of the flow.
  void describe(Results& results) const;

  void exchange_state(Archive& archive);

 private:
  /// That of the free stream, or the mixed mean of a channel.
  double fluid_temperature(const HeatSample& sample) const;
  double stanton_number(const HeatSample& sample, int station, double velocity) const;
  double enthalpy_thickness(int station, double edge_velocity) const;
  void describe_profiles(Results& results) const;
  void describe_walls(Results& results) const;

  const Settings& settings_;
  const Grid& grid_;
  const Stations& stations_;
  double datum_;
  HeatSample mean_;
  TimeSeries series_;  ///< of the Stanton number
  std::vector<double> numbers_;
};

}  // namespace wmles
