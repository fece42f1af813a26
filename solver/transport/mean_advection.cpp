#include "solver/transport/mean_advection.hpp"

#include "solver/subgrid/viscous_stress.hpp"

namespace wmles {

CentralDifference CentralDifference::of(Advection advection) {
  if (advection == Advection::kSecondOrder) return {1, {0.5}, 1};
  if (advection == Advection::kFourthOrder) return {2, {2.0 / 3, -1.0 / 12}, 1};
  // The 11 points of Bogey & Bailly, J. Comput. Phys. 194 (2004). The weight is the largest
  // modified wavenumber.
  return {
      5, {0.872756993962, -0.286511173973, 0.090320001280, -0.020779405824, 0.002484594688}, 1.984};
}

template <class Real>
MeanAdvection<Real>::MeanAdvection(const Block<Real>& block, Advection advection)
    : block_(block),
      reach_(CentralDifference::of(advection).reach),
      carrier_(block.nx, block.ny, 2) {
  const auto a = CentralDifference::of(advection).a;
  double tail = 0;
  for (int n = reach_ - 1; n > 0; --n) weights_[n] = static_cast<Real>(tail += a[n]);
  // So that a uniform flow has no added flux, to the last digit of the coefficients.
  for (int n = 1; n < reach_; ++n) weights_[0] -= weights_[n];
}

template <class Real>
void MeanAdvection<Real>::set_mean_velocity(const Profiles& mean_u) {
  const Decomposition& ranks = block_.ranks;
  for (int j = 0; j < block_.ny; ++j) {
    const int here = ranks.y.begin + j;
    const int above = std::min(here + 1, mean_u.heights() - 1);
    for (int i = -1; i < block_.nx; ++i) {
      const int cell = ranks.x.begin + i, station = mean_u.station_of(cell);
      // The stencil does not fit next to an inlet or an outlet.
      const int room = std::min(cell, block_.grid.x.cells() - 2 - cell) - (reach_ - 2);
      const double share = kFluxScale * (ranks.periodic_x ? 1 : std::clamp(room / 4.0, 0.0, 1.0));
      carrier_.row(j, 0)[i] = share * mean_u(station, here);
      carrier_.row(j, 1)[i] = share * (mean_u(station, here) + mean_u(station, above)) / 2;
    }
  }
}

template class MeanAdvection<float>;
template class MeanAdvection<double>;

}  // namespace wmles
