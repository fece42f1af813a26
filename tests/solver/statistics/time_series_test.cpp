#include "solver/statistics/time_series.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace wmles::testing {
namespace {

TEST(TimeSeries, WeighsSamplesByTheirDuration) {
  std::mt19937 random(1);
  TimeSeries series(Stations(1), 2);
  double time = 0;
  for (int n = 0; n < 5000; ++n) {
    const double step = std::uniform_real_distribution(0.01, 3.0)(random);
    series.add(std::vector{time + step / 2, 4.0}, step);
    time += step;
  }
  EXPECT_NEAR(series.duration() / time, 1, 1e-12);
  EXPECT_NEAR(series.mean(0) / time, 0.5, 1e-12);
  EXPECT_NEAR(series.mean(1), 4, 1e-12);
  EXPECT_NEAR(series.error(1), 0, 1e-12);
}

TEST(TimeSeries, IntervalCoversTheTrueMeanOfCorrelatedSignals) {
  constexpr int kSignals = 600;
  std::mt19937 random(2);
  std::normal_distribution<double> normal;
  for (const double correlation_steps : {0.1, 10.0, 50.0}) {
    const double memory = std::exp(-1 / correlation_steps);
    TimeSeries series(Stations(1), kSignals);
    std::vector<double> values(kSignals);
    for (double& value : values) value = normal(random);
    for (int n = 0; n < 2000; ++n) {
      for (double& value : values)
        value = memory * value + std::sqrt(1 - memory * memory) * normal(random);
      series.add(values, 1);
    }
    double covered = 0;
    for (int s = 0; s < kSignals; ++s)
      covered += std::abs(series.mean(s)) < series.error(s) ? 1.0 / kSignals : 0;
    EXPECT_NEAR(covered, 0.95, 0.03) << correlation_steps;
  }
}

TEST(TimeSeries, FindsATransientAndSeldomImaginesOne) {
  std::mt19937 random(3);
  std::normal_distribution<double> normal;
  // The noise has unit variance and a memory of 10 steps, so its mean errs by 0.14.
  const auto share_found = [&](double first_offset) {
    const double memory = std::exp(-0.1);
    double found = 0;
    for (int trial = 0; trial < 300; ++trial) {
      TimeSeries series(Stations(1), 1);
      double noise = normal(random);
      for (int n = 0; n < 1000; ++n) {
        noise = memory * noise + std::sqrt(1 - memory * memory) * normal(random);
        series.add(std::vector{50 + noise + first_offset * std::exp(-n / 50.0)}, 1);
      }
      found += series.trend(1e-4).transient_time > 0 ? 1.0 / 300 : 0;
    }
    return found;
  };
  EXPECT_LT(share_found(0), 0.05);
  EXPECT_GT(share_found(10), 0.95);  // shifts the mean by 0.5
}

TEST(TimeSeries, FindsASlowDriftAndSeldomImaginesOne) {
  std::mt19937 random(4);
  std::normal_distribution<double> normal;
  const auto share_found = [&](double rise) {
    const double memory = std::exp(-0.1);
    double found = 0;
    for (int trial = 0; trial < 200; ++trial) {
      TimeSeries series(Stations(1), 2);
      double noise = normal(random);
      for (int n = 0; n < 1000; ++n) {
        noise = memory * noise + std::sqrt(1 - memory * memory) * normal(random);
        series.add(std::vector{1.0 * n, 50 + noise + rise * (n / 1000.0 - 0.5)}, 1);
      }
      const double drift = series.trend(1e-4, 1).drift;
      found += drift != 0 && std::abs(drift - rise / 50) < 0.04 ? 1.0 / 200 : 0;
    }
    return found;
  };
  EXPECT_LT(share_found(0), 0.01);
  EXPECT_GT(share_found(-4), 0.95);
}

TEST(TimeSeries, ClaimsNoAccuracyFromAFewSamples) {
  TimeSeries series(Stations(1), 1);
  for (int n = 0; n < 3; ++n) series.add(std::vector{2.0}, 1);
  EXPECT_EQ(series.error(0), 2);
  TimeSeries after_a_sliver(Stations(1), 1);
  for (const double duration : {1e-4, 1.0, 1.0}) after_a_sliver.add(std::vector{2.0}, duration, 1);
  EXPECT_DOUBLE_EQ(after_a_sliver.error(0), 2);
}

}  // namespace
}  // namespace wmles::testing
