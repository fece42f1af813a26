#include "wallmodel/equilibrium_law.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "wallmodel/face_block.hpp"
#include "wallmodel/quadrature.hpp"
#include "wallmodel/roots.hpp"

namespace wmles::wall {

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
  const FrictionTable::View<double> table = table_.view<double>();
  double damping = damping_(laminar * rough_gain(reynolds), conditions);
  for (int pass = 0; pass < 30 && table.covers(reynolds, damping); ++pass) {
    const double stress = laminar * table.gain(reynolds, 1 / damping)(1 / damping);
    const double previous = std::exchange(damping, damping_(stress, conditions));
    if (std::abs(damping - previous) < 2e-5 * damping) return damping_.solution(stress, conditions);
  }
  return solve(speed, conditions);
}

InnerLayer EquilibriumLaw::inner_layer(double speed, const WallConditions& conditions) const {
  InnerLayer layer{look_up(speed, conditions)};
  const double reynolds = matching_reynolds(speed, conditions);
  const double damping = layer.wall.damping_length;
  if (table_.view<double>().covers(reynolds, damping)) {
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

template <class Real>
void EquilibriumLaw::stress_in_blocks(const WallBatch<Real>& faces, Real* stress) const {
  for (std::size_t first = 0; first < faces.count; first += kBlockSize) {
    const std::size_t count = std::min(kBlockSize, faces.count - first);
    FaceBlock<Real> block(slice(faces, first, count), table_, damping_);
    const bool all_settled = block.iterate();
    std::copy_n(block.stress(), count, stress + first);
    for (std::size_t i = first; !all_settled && i < first + count; ++i) {
      if (block.settled(i - first)) continue;
      const WallSolution alone = look_up(std::abs(faces.speed[i]), conditions_of(faces, i));
      stress[i] = alone.friction_velocity * alone.friction_velocity;
    }
  }
}

void EquilibriumLaw::stress(const WallBatch<float>& faces, float* stress) const {
  stress_in_blocks(faces, stress);
}

void EquilibriumLaw::stress(const WallBatch<double>& faces, double* stress) const {
  stress_in_blocks(faces, stress);
}

}  // namespace wmles::wall
