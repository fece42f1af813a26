#pragma once

#include "solver/layer/layer.hpp"
#include "solver/statistics/results.hpp"
#include "solver/statistics/time_series.hpp"

namespace wmles {

/// Clauser's beta, from the mean stress over the walls; 0 where that vanishes.
double clauser_beta(const Settings& settings, const LocalLayer& layer, double stress);

/// The 95% intervals of H, theta, beta and A+. They are functions of a mean profile, so the time is
/// cut into short blocks, and the values for each block's mean flow form a series.
class LayerErrors {
 public:
  LayerErrors(const Settings& settings, const Grid& grid, const Stations& stations);

  /// The mean stress over the walls at this rank's stations, at every step.
  void add_stress(std::span<const double> stress, double duration);
  /// `duration` is the time since the last profiles.
  void add_profiles(const MeanFlow& flow, double duration);
  /// With too few blocks to tell, an error is the magnitude of the value in `wall`.
  void describe(Results::Wall& wall) const;
  Trend momentum_thickness_trend(double harmless) const;

  void exchange_state(Archive& archive);

 private:
  void close_block();

  const Settings& settings_;
  const Stations& stations_;
  double block_length_;
  LayerAnalysis analysis_;
  TimeSeries series_;
  Layers layers_;
  std::vector<double> values_;
  // The open block.
  MeanFlow block_;
  std::vector<double> stress_integral_;
  double duration_ = 0;
};

}  // namespace wmles
