#include "wallmodel/families/equilibrium_law.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numerics/vectorised.hpp"
#include "wallmodel/core/formula.hpp"
#include "wallmodel/profile/panels.hpp"
#include "wallmodel/tables/direct_stress.hpp"
#include "wallmodel/tables/face_block.hpp"

namespace wmles::wall {

static_assert(kBlockSize <= Operation::kMostValues);

EquilibriumLaw::EquilibriumLaw(EquilibriumProfile profile)
    : profile_(std::move(profile)),
      table_(profile_.gradient, profile_.damping.shortest(), profile_.damping.longest()) {
  if (table_.view<double>().covers(0, profile_.damping.longest()))
    mild_fit_ = profile_.damping.as_mild_fit();
}

WallSolution EquilibriumLaw::solve(double speed, const WallConditions& conditions) const {
  WallSolution wall = profile_.solve(speed, conditions);
  if (!profile_.damped) wall.damping_length = 0;
  return wall;
}

WallSolution EquilibriumLaw::look_up(double speed, const WallConditions& conditions) const {
  const double reynolds = matching_reynolds(speed, conditions);
  const double laminar = conditions.viscosity * speed / conditions.height;
  const FrictionTable::View<double> table = table_.view<double>();
  double damping = profile_.damping(speed, laminar * rough_gain(reynolds), conditions);
  // Slow convergence would magnify the table's error, so it too is left to the accurate solver.
  for (int pass = 0; pass < 10 && table.covers(reynolds, damping); ++pass) {
    const double stress = laminar * table.gain(reynolds, 1 / damping);
    const double previous = std::exchange(damping, profile_.damping(speed, stress, conditions));
    if (std::abs(damping - previous) < 2e-5 * damping)
      return profile_.damping.solution(speed, stress, conditions);
  }
  return profile_.solve(speed, conditions);
}

InnerLayer EquilibriumLaw::inner_layer(double speed, const WallConditions& conditions) const {
  InnerLayer layer{look_up(speed, conditions)};
  const double reynolds = matching_reynolds(speed, conditions);
  const double damping = layer.wall.damping_length;
  if (table_.view<double>().covers(reynolds, damping)) {
    table_.fill_means(reynolds, layer);
  } else if (reynolds > kCreepingReynolds) {
    const double top = layer.wall.friction_velocity * conditions.height / conditions.viscosity;
    fill_means([&](double y) { return profile_.gradient(y, damping); }, Panels{top}, layer);
  }
  if (!profile_.damped) layer.wall.damping_length = 0;
  return layer;
}

template <class Real>
void EquilibriumLaw::stress_of_block(const WallBatch<Real>& faces, Real* stress) const {
  const auto solve_alone = [&](auto is_left_over) {
    for (std::size_t i = 0; i < faces.count; ++i) {
      if (!is_left_over(i)) continue;
      const WallSolution wall = look_up(std::abs(faces.speed[i]), conditions_of(faces, i));
      stress[i] = wall.friction_velocity * wall.friction_velocity;
    }
  };
  if (mild_fit_) {
    if (vectorised([&] { return direct_stress(faces, table_, *mild_fit_, stress); })) return;
    solve_alone([&](std::size_t i) { return stress[i] < 0; });
    return;
  }
  FaceBlock<Real> block(faces, table_, profile_.damping);
  const bool all_settled = vectorised([&] { return block.iterate(); });
  std::copy_n(block.stress(), faces.count, stress);
  if (!all_settled) solve_alone([&](std::size_t i) { return !block.settled(i); });
}

template <class Real>
void EquilibriumLaw::stress_in_blocks(const WallBatch<Real>& faces, Real* stress) const {
  for (std::size_t first = 0; first < faces.count; first += kBlockSize) {
    stress_of_block(slice(faces, first, std::min(kBlockSize, faces.count - first)), stress + first);
  }
}

void EquilibriumLaw::stress(const WallBatch<float>& faces, float* stress) const {
  stress_in_blocks(faces, stress);
}

void EquilibriumLaw::stress(const WallBatch<double>& faces, double* stress) const {
  stress_in_blocks(faces, stress);
}

}  // namespace wmles::wall
