#include "solver/statistics/time_series.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <numeric>

namespace wmles {
namespace {

double average(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

// The variance of the mean is the sum of the autocovariances over the length. The sum stops where
// pairs of them stop being positive (Geyer's rule), and that window sets the degrees of freedom.
double half_width(std::span<const double> values) {
  const int n = static_cast<int>(values.size());
  const double mean = average(values);
  const auto covariance = [&](int lag) {
    double sum = 0;
    for (int i = lag; i < n; ++i) sum += (values[i] - mean) * (values[i - lag] - mean);
    return sum / n;
  };
  double sum = covariance(0);
  int window = 1;
  for (int lag = 1; window + 4 <= n / 2; lag += 2, window += 4) {
    const double pair = covariance(lag) + covariance(lag + 1);
    if (pair <= 0) break;
    sum += 2 * pair;
  }
  // Each term is low by the variance of the mean itself, hence n - window.
  const double variance = sum / (n - window);
  using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  const boost::math::students_t_distribution<double, InDouble> student(1.0 * n / window);
  return quantile(student, 0.975) * std::sqrt(variance);
}

/// The cut, in the first half, that leaves the least standard error (White's rule, MSER).
int best_cut(std::span<const double> values) {
  const auto score = [&](int cut) {
    const std::span<const double> rest = values.subspan(cut);
    const double mean = average(rest);
    double squares = 0;
    for (const double value : rest) squares += (value - mean) * (value - mean);
    return squares / rest.size() / rest.size();
  };
  int best = 0;
  for (int cut = 1; cut <= std::ssize(values) / 2; ++cut) {
    if (score(cut) < score(best)) best = cut;
  }
  return best;
}

/// The number of values at the start that have shifted the mean by more than chance would.
int unsettled_start(std::span<const double> values, double harmless) {
  const int cut = best_cut(values);
  const double spread = half_width(values.subspan(cut)), whole = average(values);
  // By chance, leaving out a share of the values shifts the mean by the root of that share times
  // its spread. A shift well inside the interval does no harm. The cut is often late, so the
  // evidence may be stronger before it.
  for (int first = 1; first <= cut; ++first) {
    const double chance = spread * std::max(2 * std::sqrt(1.0 * first / values.size()), 0.5);
    if (std::abs(whole - average(values.subspan(first))) > std::max(chance, harmless)) return cut;
  }
  return 0;
}

/// The rise of the best straight line from end to end, if neither chance nor harmless; else 0.
double drift(std::vector<double> values, double harmless) {
  const int n = static_cast<int>(values.size());
  const auto place = [n](int i) { return (i + 0.5) / n - 0.5; };
  double rise = 0;
  for (int i = 0; i < n; ++i) rise += 12 * place(i) * values[i] * n / (n * n - 1);
  for (int i = 0; i < n; ++i) values[i] -= rise * place(i);
  // By chance the rise spreads √12 times as far as the mean. Twice its 95% interval is seldom
  // passed.
  const double chance = 2 * std::sqrt(12.0) * half_width(values);
  return std::abs(rise) > std::max(chance, 4 * harmless) ? rise : 0;
}

}  // namespace

TimeSeries::TimeSeries(const Stations& stations, int for_each_station)
    : stations_(stations),
      signals_(std::size_t(stations.own().count) * for_each_station),
      integrals_(signals_ * kBatches) {}

void TimeSeries::add(std::span<const double> values, double duration, double resolution) {
  if (batch_duration_ == 0) batch_duration_ = std::max(duration, resolution);
  while (duration > 0) {
    const double room = batch_duration_ - open_duration_;
    const double part = std::min(duration, room);
    for (int s = 0; s < std::ssize(values); ++s) integral(complete_, s) += part * values[s];
    duration -= part;
    open_duration_ += part;
    if (part < room) break;
    open_duration_ = 0;
    if (++complete_ == kBatches) merge_pairs();
  }
}

void TimeSeries::merge_pairs() {
  complete_ = kBatches / 2;
  batch_duration_ *= 2;
  for (int batch = 0; batch < complete_; ++batch) {
    for (int s = 0; s < static_cast<int>(signals_); ++s) {
      integral(batch, s) = integral(2 * batch, s) + integral(2 * batch + 1, s);
    }
  }
  std::fill(integrals_.begin() + complete_ * signals_, integrals_.end(), 0.0);
}

double TimeSeries::mean(int signal) const {
  double sum = 0;
  for (int batch = 0; batch <= complete_; ++batch) sum += integrals_[batch * signals_ + signal];
  return sum / duration();
}

std::vector<double> TimeSeries::batch_means(int signal) const {
  std::vector<double> means(complete_);
  for (int batch = 0; batch < complete_; ++batch) {
    means[batch] = integrals_[batch * signals_ + signal] / batch_duration_;
  }
  return means;
}

double TimeSeries::error(int signal) const {
  return has_errors() ? half_width(batch_means(signal)) : std::abs(mean(signal));
}

Trend TimeSeries::trend(double harmless, int signal) const {
  if (complete_ < 2 * kFewestBatches) return {};
  std::vector<double> sums(complete_);
  for (int batch = 0; batch < complete_; ++batch) {
    for (std::size_t s = signal; s < signals_; s += signals_ / stations_.own().count)
      sums[batch] += integrals_[batch * signals_ + s];
  }
  stations_.sum(sums);
  const double size = std::abs(average(sums));
  if (size == 0) return {};
  return {.transient_time = unsettled_start(sums, harmless * size) * batch_duration_,
          .drift = drift(sums, harmless * size) / size};
}

void TimeSeries::exchange_state(Archive& archive, const std::string& name) {
  stations_.exchange(archive, name + "/integrals", integrals_, kBatches);
  archive.number(name + "/complete_batches", complete_);
  archive.number(name + "/batch_duration", batch_duration_);
  archive.number(name + "/open_duration", open_duration_);
}

}  // namespace wmles
