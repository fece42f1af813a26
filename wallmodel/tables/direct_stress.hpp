// The vector kernel of the default model, and of every law with a constant A+.
#pragma once

#include <array>
#include <cmath>
#include <numbers>

#include "wallmodel/profile/damping_law.hpp"
#include "wallmodel/tables/friction_table.hpp"

namespace wmles::wall {

/// Does the work of a FaceBlock for a MildFit, whose iteration is sure to settle in two
/// corrections. It needs one logarithm in place of three, and no test of convergence. Returns
/// whether the table covers all the faces, and gives the others a negative stress.
template <class Real>
bool direct_stress(const WallBatch<Real>& faces, const FrictionTable& friction, const MildFit& fit,
                   Real* stress) {
  constexpr Real kHalfLn2 = std::numbers::ln2_v<Real> / 2;

  const std::size_t count = faces.count;
  const Real viscosity = faces.viscosity;
  const Real per_viscosity = 1 / faces.viscosity;
  const Real* speed = faces.speed;
  const Real* height = faces.height;
  // An array that the fit ignores may be null, and any finite one will do in its place.
  const Real* shape_factor = fit.shape.coefficient != 0 ? faces.shape_factor : height;
  const Real* thickness = fit.reynolds.coefficient != 0 ? faces.thickness : height;
  const auto term = [](const DampingTerm& t) {
    return [c = Real(t.coefficient), lowest = Real(t.lowest), highest = Real(t.highest)](Real x) {
      return c * held(x, lowest, highest);
    };
  };
  const auto shape_term = term(fit.shape);
  const auto reynolds_term = term(fit.reynolds);
  const Real constant = fit.constant;

  alignas(64) std::array<Real, kBlockSize> reynolds, laminar, laminar_re_tau2, fixed, inverse, gain,
      log_re_tau;
  typename Binary<Real>::Bits outside = 0;
#pragma omp simd reduction(| : outside)
  for (std::size_t i = 0; i < count; ++i) {
    const Real scale = thickness[i] * per_viscosity;
    reynolds[i] = std::abs(speed[i]) * height[i] * per_viscosity;
    laminar[i] = std::abs(speed[i]) * viscosity / height[i];
    laminar_re_tau2[i] = laminar[i] * scale * scale;
    fixed[i] = constant + shape_term(shape_factor[i]);
    // A line through log2 of the gain of turbulent profiles starts the iteration.
    const Real rough_octaves = at_least(Real(0.83) * octaves(reynolds[i]) - Real(6.3), Real(0.4));
    inverse[i] =
        1 / (fixed[i] + reynolds_term(kHalfLn2 * (octaves(laminar_re_tau2[i]) + rough_octaves)));
    outside |= reynolds[i] > Real(FrictionTable::kHighestReynolds) ? 1 : 0;
  }
  FrictionTable::Parabolas<Real> parabolas;
  parabolas.read(friction.view<Real>(), count, reynolds.data(), inverse.data());
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    gain[i] = parabolas.gain(i, inverse[i]);
    log_re_tau[i] = quick_log(laminar_re_tau2[i] * gain[i]) / 2;
  }
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i)
    inverse[i] = 1 / (fixed[i] + reynolds_term(log_re_tau[i]));
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    // The second correction is so small that ln Re_tau and 1/A+ are linear over it.
    const Real rise = (parabolas.gain(i, inverse[i]) / gain[i] - 1) / 2;
    const Real damping = fixed[i] + reynolds_term(log_re_tau[i] + rise);
    stress[i] = laminar[i] * parabolas.gain(i, inverse[i] * (2 - damping * inverse[i]));
  }
  for (std::size_t i = 0; outside != 0 && i < count; ++i) {
    if (reynolds[i] > Real(FrictionTable::kHighestReynolds)) stress[i] = -1;
  }
  return outside == 0;
}

}  // namespace wmles::wall
