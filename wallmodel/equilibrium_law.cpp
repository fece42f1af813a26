#include "wallmodel/equilibrium_law.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "wallmodel/quadrature.hpp"
#include "wallmodel/roots.hpp"

namespace wmles::wall {
namespace {

constexpr std::size_t kBlock = 128;  // faces whose work arrays stay in the first-level cache

/// Within 30% of the gain of any turbulent profile: enough to start the iteration on A+.
template <class Real>
Real rough_gain(Real reynolds) {
  const Real velocity_plus = 1 + Real(1.45) * octaves(reynolds);
  return at_least(reynolds / at_least(velocity_plus * velocity_plus, Real(100)), Real(1));
}

}  // namespace

EquilibriumLaw::EquilibriumLaw(FrictionTable::Gradient gradient, DampingLaw damping)
    : gradient_(std::move(gradient)),
      damping_(std::move(damping)),
      table_(gradient_, damping_.shortest(), damping_.longest()) {}

double EquilibriumLaw::velocity_plus(double y_plus, double damping_length) const {
  return integrate_from_wall([&](double y) { return gradient_(y, damping_length); }, y_plus, 0.5);
}

WallSolution EquilibriumLaw::solve(double speed, const WallConditions& conditions) const {
  const double reynolds = matching_reynolds(speed, conditions);
  const double unit = conditions.viscosity / conditions.height;
  if (reynolds < 1e-20) return damping_.solution(unit * speed, conditions);
  const auto stress_at = [unit](double y_plus) { return y_plus * unit * y_plus * unit; };
  const auto profile = [&](double y_plus) {
    return velocity_plus(y_plus, damping_(stress_at(y_plus), conditions));
  };
  return damping_.solution(stress_at(matching_height_plus(profile, reynolds, 1e-12)), conditions);
}

WallSolution EquilibriumLaw::look_up(double speed, const WallConditions& conditions) const {
  const double reynolds = matching_reynolds(speed, conditions);
  const double laminar = conditions.viscosity * speed / conditions.height;
  double damping = damping_(laminar * rough_gain(reynolds), conditions);
  for (int pass = 0; pass < 30 && table_.covers(reynolds, damping); ++pass) {
    const double stress = laminar * table_.gain(reynolds, 1 / damping)(1 / damping);
    const double previous = std::exchange(damping, damping_(stress, conditions));
    if (std::abs(damping - previous) < 2e-5 * damping) return damping_.solution(stress, conditions);
  }
  return solve(speed, conditions);
}

InnerLayer EquilibriumLaw::inner_layer(double speed, const WallConditions& conditions) const {
  InnerLayer layer{look_up(speed, conditions)};
  const double reynolds = matching_reynolds(speed, conditions);
  const double damping = layer.wall.damping_length;
  if (table_.covers(reynolds, damping)) {
    table_.fill_means(reynolds, layer);
  } else if (reynolds > 1e-20) {
    const double top = layer.wall.friction_velocity * conditions.height / conditions.viscosity;
    const auto ratio = [&](double y) { return velocity_plus(y, damping) * top / reynolds; };
    layer.mean = integrate_from_wall(ratio, top, 0.5) / top;
    layer.mean_square =
        integrate_from_wall([&](double y) { return std::pow(ratio(y), 2); }, top, 0.5) / top;
  }
  return layer;
}

// A+ depends weakly on the stress, so every face takes the same few fixed-point passes, on one
// parabola from the table. The rare face that has not settled by then is solved alone.
template <class Real>
void EquilibriumLaw::stress_of_block(const WallBatch<Real>& faces, Real* stress) const {
  const std::size_t count = faces.count;
  const Real viscosity = faces.viscosity;
  const Real per_viscosity = 1 / faces.viscosity;
  alignas(64) std::array<Real, kBlock> reynolds, laminar, c0, c1, c2, first, second, third, doubt;
  const auto gain = [&](std::size_t i, Real damping) {
    return FrictionTable::Parabola<Real>{c0[i], c1[i], c2[i]}(1 / damping);
  };

#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const Real speed = std::abs(faces.speed[i]);
    reynolds[i] = speed * faces.height[i] * per_viscosity;
    laminar[i] = viscosity * speed / faces.height[i];
    stress[i] = laminar[i] * rough_gain(reynolds[i]);
  }
  damping_.evaluate(faces, stress, first.data());
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const auto [constant, linear, quadratic] = table_.gain(reynolds[i], 1 / first[i]);
    c0[i] = constant;
    c1[i] = linear;
    c2[i] = quadratic;
    stress[i] = laminar[i] * gain(i, first[i]);
  }
  damping_.evaluate(faces, stress, second.data());
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) stress[i] = laminar[i] * gain(i, second[i]);
  damping_.evaluate(faces, stress, third.data());
  int unsettled = 0;
#pragma omp simd reduction(+ : unsettled)
  for (std::size_t i = 0; i < count; ++i) {
    stress[i] = laminar[i] * gain(i, third[i]);
    // The next step would be about step^2 / last_step.
    const Real last_step = std::abs(second[i] - first[i]) + Real(1e-4) * third[i];
    const Real step = third[i] - second[i];
    const bool settled = table_.covers(reynolds[i], third[i]) &
                         (step * step < Real(2e-5) * third[i] * last_step) &
                         (std::abs(third[i] - first[i]) < Real(FrictionTable::kReach) * first[i]);
    doubt[i] = settled ? 0 : 1;
    unsettled += static_cast<int>(doubt[i]);
  }
  for (std::size_t i = 0; unsettled > 0 && i < count; ++i) {
    if (doubt[i] == 0) continue;
    stress[i] =
        std::pow(look_up(std::abs(faces.speed[i]), conditions_of(faces, i)).friction_velocity, 2);
  }
}

template <class Real>
void EquilibriumLaw::stress_in_blocks(const WallBatch<Real>& faces, Real* stress) const {
  for (std::size_t first = 0; first < faces.count; first += kBlock) {
    stress_of_block(slice(faces, first, std::min(kBlock, faces.count - first)), stress + first);
  }
}

void EquilibriumLaw::stress(const WallBatch<float>& faces, float* stress) const {
  stress_in_blocks(faces, stress);
}

void EquilibriumLaw::stress(const WallBatch<double>& faces, double* stress) const {
  stress_in_blocks(faces, stress);
}

}  // namespace wmles::wall
