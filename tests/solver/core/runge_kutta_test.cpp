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

TEST(RungeKutta, TheStagesOfTheMovingFrameAreOfSecondOrderAndBarelyDampWaves) {
  const auto gain = [](Complex z) {
    Complex u = 1;
    for (const double share : kFrameStages) u = 1.0 + share * z * u;
    return u;
  };
  const auto error = [&](double z) { return std::abs(gain(z) - std::exp(z)); };
  EXPECT_NEAR(std::log2(error(0.002) / error(0.001)), 3, 0.05);
  for (int n = 0; n <= 500; ++n) {
    const double energy = std::norm(gain({0, kFrameWaveLimit * n / 500}));
    EXPECT_TRUE(energy > 0.969 && energy <= 1 + 1e-12) << n << " " << energy;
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
