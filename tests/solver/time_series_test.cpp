#include "solver/statistics/time_series.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace wmles::testing {
namespace {

TEST(TimeSeries, WeighsSamplesByTheirDuration) {
  std::mt19937 random(1);
  TimeSeries series(2);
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
    TimeSeries series(kSignals);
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

TEST(TimeSeries, ClaimsNoAccuracyFromAFewSamples) {
  TimeSeries series(1);
  for (int n = 0; n < 3; ++n) series.add(std::vector{2.0}, 1);
  EXPECT_EQ(series.error(0), 2);
}

}  // namespace
}  // namespace wmles::testing
