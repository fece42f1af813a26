#include "solver/core/runge_kutta.hpp"

#include <gtest/gtest.h>

#include <complex>

namespace wmles {
namespace {

using Complex = std::complex<double>;

/// One step of du/dt = z u from u = 1.
Complex amplification(const RungeKutta& scheme, Complex z) {
  Complex u = 1, before = 0;
  for (const Stage& stage : scheme.stages) {
    const Complex rate = z * u;
    u += stage.current * rate + stage.previous * before;
    before = rate;
  }
  return u;
}

TEST(RungeKutta, FourStagesAreOfSecondOrderAndBarelyDampWaves) {
  const RungeKutta scheme = runge_kutta(TimeScheme::kFourStage);
  const auto error = [&](double z) { return std::abs(amplification(scheme, z) - std::exp(z)); };
  EXPECT_NEAR(std::log2(error(0.02) / error(0.01)), 3, 0.05);
  for (int n = 0; n <= 100; ++n)
    EXPECT_GT(std::norm(amplification(scheme, {0, scheme.wave_limit * n / 100})), 0.983);
}

Complex split_amplification(std::span<const double> shares, Complex z) {
  Complex u = 1;
  for (const double share : shares) u = 1.0 + share * z * u;
  return u;
}

void expect_second_order_and_stable(const FrameScheme& scheme, double gentle_range,
                                    double least_energy) {
  const auto gain = [&](Complex z) { return split_amplification(scheme.shares, z); };
  for (const double z : {0.001, 0.01, 0.1})
    EXPECT_LT(std::abs(gain(z) - std::exp(z)), 0.01 * z * z * z);
  for (int n = 0; n <= 500; ++n) {
    const double turn = scheme.wave_limit * n / 500, energy = std::norm(gain({0, turn}));
    EXPECT_LE(energy, 1 + 1e-12) << turn;
    EXPECT_GT(energy, turn <= gentle_range ? least_energy : 0) << turn;
  }
}

TEST(RungeKutta, TheStagesOfTheMovingFrameAreOfSecondOrderAndBarelyDampWaves) {
  expect_second_order_and_stable(kGentleFrame, kGentleFrame.wave_limit, 0.969);
  expect_second_order_and_stable(kWideFrame, 2.9, 0.95);
}

TEST(RungeKutta, OneProjectionDampsAWaveAsThreeStagesDo) {
  for (const double turn : {0.1, 0.9, 1.7}) {
    EXPECT_LT(std::abs(split_amplification(kThreeShares, {0, turn}) -
                       amplification(runge_kutta(TimeScheme::kThreeStage), {0, turn})),
              1e-14);
  }
}

// The limit on the step adds the shares of waves and of decay.
TEST(RungeKutta, IsStableWhereverTheLimitOfTheStepAllows) {
  for (const TimeScheme name : {TimeScheme::kThreeStage, TimeScheme::kFourStage}) {
    const RungeKutta scheme = runge_kutta(name);
    for (int waves = 0; waves <= 50; ++waves) {
      for (int decay = 0; waves + decay <= 50; ++decay) {
        const Complex z{-scheme.decay_limit * decay / 50, scheme.wave_limit * waves / 50};
        EXPECT_LE(std::abs(amplification(scheme, z)), 1 + 1e-12) << z;
      }
    }
  }
}

}  // namespace
}  // namespace wmles
