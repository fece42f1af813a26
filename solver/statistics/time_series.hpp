#pragma once

#include <span>
#include <string>
#include <vector>

#include "solver/core/archive.hpp"

namespace wmles {

/// Means over time of several signals, with confidence intervals that allow for correlation. The
/// history is kept as at most kBatches batches of equal duration, which merge in pairs when full.
class TimeSeries {
 public:
  static constexpr int kBatches = 128;

  explicit TimeSeries(int signals);

  /// Adds values that hold for the time `duration`.
  void add(std::span<const double> values, double duration);

  double duration() const { return complete_ * batch_duration_ + open_duration_; }
  double mean(int signal) const;
  /// Half the width of the 95% interval of the mean. With too few batches to tell, it is the
  /// magnitude of the mean.
  double error(int signal) const;
  bool has_errors() const { return complete_ >= kFewestBatches; }
  /// The time at the start in which the mean of all signals was still settling, if that has
  /// shifted its mean by more than chance would; else 0.
  double transient() const;

  void exchange_state(Archive& archive, const std::string& name);

 private:
  static constexpr int kFewestBatches = 8;

  double& integral(int batch, int signal) { return integrals_[batch * signals_ + signal]; }
  std::vector<double> batch_means(int signal) const;
  void merge_pairs();

  std::size_t signals_;
  std::vector<double> integrals_;
  int complete_ = 0;
  double batch_duration_ = 0;
  double open_duration_ = 0;
};

}  // namespace wmles
