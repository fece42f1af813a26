#pragma once

#include <span>
#include <string>
#include <vector>

#include "solver/mesh/stations.hpp"

namespace wmles {

/// How a series fails to be stationary, beyond what chance explains. Each is 0 if it does not.
struct Trend {
  double transient_time = 0;  ///< at its start, in which it was still settling
  double drift = 0;           ///< from its start to its end, as a fraction of its mean
};

/// Means over time of several signals, with confidence intervals that allow for correlation. The
/// history is kept as at most kBatches batches of equal duration, which merge in pairs when full.
class TimeSeries {
 public:
  static constexpr int kBatches = 128;

  /// Signals count from this rank's first station.
  explicit TimeSeries(const Stations& stations, int for_each_station = 1);

  /// Adds values that hold for the time `duration`. No batch is shorter than the first
  /// `resolution`, so that one sample never passes for many.
  void add(std::span<const double> values, double duration, double resolution = 0);

  double duration() const { return complete_ * batch_duration_ + open_duration_; }
  double mean(int signal) const;
  /// Half the width of the 95% interval of the mean. With too few batches to tell, it is the
  /// magnitude of the mean.
  double error(int signal) const;
  bool has_errors() const { return complete_ >= kFewestBatches; }
  /// Of the mean over all stations of one of their signals. A shift of its mean over time by the
  /// fraction `harmless` does not count. All ranks call it together.
  Trend trend(double harmless, int signal = 0) const;

  void exchange_state(Archive& archive, const std::string& name);

 private:
  static constexpr int kFewestBatches = 8;

  double& integral(int batch, int signal) { return integrals_[batch * signals_ + signal]; }
  std::vector<double> batch_means(int signal) const;
  void merge_pairs();

  Stations stations_;
  std::size_t signals_;
  std::vector<double> integrals_;
  int complete_ = 0;
  double batch_duration_ = 0;
  double open_duration_ = 0;
};

}  // namespace wmles
