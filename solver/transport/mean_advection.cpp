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
MeanAdvection<Real>::MeanAdvection(const Block<Real>& block, const Settings& settings)
    : block_(block),
      reach_(CentralDifference::of(settings.solver.advection).reach),
      carrier_(block.nx, block.ny, 4) {
  if (settings.has_spanwise_flow() && reach_ > 1) spanwise_outflow_.emplace(block.make_field());
  const auto a = CentralDifference::of(settings.solver.advection).a;
  double tail = 0;
  for (int n = reach_ - 1; n > 0; --n) weights_[n] = static_cast<Real>(tail += a[n]);
  // So that a uniform flow has no added flux, to the last digit of the coefficients.
  for (int n = 1; n < reach_; ++n) weights_[0] -= weights_[n];
}

template <class Real>
void MeanAdvection<Real>::set_mean_velocity(const Profiles& mean_u, const Profiles& mean_w) {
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
      carrier_.row(j, 2)[i] = kFluxScale * mean_w(station, here);
      carrier_.row(j, 3)[i] = kFluxScale * (mean_w(station, here) + mean_w(station, above)) / 2;
    }
  }
}

template <class Real>
const Velocity<Real>* MeanAdvection<Real>::spanwise_outflow(const Velocity<Real>& velocity) {
  if (!spanwise_outflow_) return nullptr;
  find_spanwise_outflow(velocity.u, 2, spanwise_outflow_->u);
  find_spanwise_outflow(velocity.v, 3, spanwise_outflow_->v);
  find_spanwise_outflow(velocity.w, 2, spanwise_outflow_->w);
  return &*spanwise_outflow_;
}

template <class Real>
void MeanAdvection<Real>::find_spanwise_outflow(const Field<Real>& field, int row,
                                                Field<Real>& outflow) const {
  constexpr int kReach = CentralDifference::kLongestReach;
  const int nx = block_.nx, nz = block_.nz;
  std::array<Real, kReach> a{};  // the difference of the fluxes through two faces
  for (int n = 0; n < kReach; ++n)
    a[n] = (weights_[n] - (n + 1 < kReach ? weights_[n + 1] : 0)) * block_.per_dz;
  vectorised([&] {
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < nz; ++k) {
        std::array<const Real*, kReach> ahead{}, behind{};
        for (int n = 0; n < kReach; ++n) {
          ahead[n] = field.row(j, (k + n + 1) % nz);
          behind[n] = field.row(j, (k + (nz - 1) * (n + 1)) % nz);
        }
        const Real* carrier = carrier_.row(j, row);
        Real* result = outflow.row(j, k);
#pragma omp simd
        for (int i = 0; i < nx; ++i) {
          Real sum = 0;
#pragma GCC unroll 5
          for (int n = 0; n < kReach; ++n) sum += a[n] * (ahead[n][i] - behind[n][i]);
          result[i] = carrier[i] * sum;
        }
      }
    }
  });
}

template class MeanAdvection<float>;
template class MeanAdvection<double>;

}  // namespace wmles
