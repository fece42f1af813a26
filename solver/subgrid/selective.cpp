#include "solver/subgrid/selective.hpp"

#include "numerics/interpolate.hpp"
#include "solver/subgrid/vreman.hpp"

namespace wmles {

// Fitted on the ladder of docs/validation.md.
SelectiveConstants SelectiveConstants::at(double resolution) {
  static const std::vector<double> kResolutions = {7.5, 17, 31};
  static const std::vector<double> kViscous = {0.023, 0.012, 0.012};
  static const std::vector<double> kHyperviscous = {0, 0.045, 0.11};
  return {interpolate(kResolutions, kViscous, resolution),
          interpolate(kResolutions, kHyperviscous, resolution)};
}

template <class Real>
Selective<Real>::Selective(const Block<Real>& block, const Settings& /*settings*/)
    : block_(block), sweep_(block), zone_(block), viscous_(block.nx), ratio_(block.nx + 1) {}

template <class Real>
void Selective<Real>::update_coefficient(const Velocity<Real>& velocity) {
  const During during(Phase::kSubgrid);
  zone_.sample(velocity);
  set_constants();
}

template <class Real>
void Selective<Real>::exchange_state(Archive& archive) {
  zone_.exchange_state(archive);
  set_constants();
}

template <class Real>
void Selective<Real>::set_constants() {
  const Grid& grid = block_.grid;
  hyperviscous_ = false;
  for (int cell = -1; cell < grid.x.cells(); ++cell) {
    const auto [viscous, hyperviscous] = SelectiveConstants::at(
        zone_.height(cell) / std::sqrt(grid.x.width(cell) * grid.z.width(0)));
    hyperviscous_ = hyperviscous_ || hyperviscous > 0;
    const int i = cell - block_.ranks.x.begin;
    if (i >= 0 && i < block_.nx) viscous_[i] = static_cast<Real>(viscous);
    if (i >= -1 && i < block_.nx) ratio_[i + 1] = static_cast<Real>(hyperviscous / viscous);
  }
}

template <class Real>
void Selective<Real>::update_stress(const Velocity<Real>& velocity, SubgridStress<Real>& stress) {
  stress.hyperviscosity.set_ratio(hyperviscous_, ratio_);
  sweep_.evaluate(
      velocity, stress.eddy_viscosity,
      [](const GradientRow<Real>& row, int /*j*/, std::ptrdiff_t i) {
        return VremanFormula<Real>::terms(row.increments(i));
      },
      [constant = viscous_.data()](Real first, Real second, std::ptrdiff_t i) {
        return constant[i] * VremanFormula<Real>::finish(first, second);
      });
}

template class Selective<float>;
template class Selective<double>;

}  // namespace wmles
