#include "solver/pressure/projection.hpp"

#include <cmath>

namespace wmles {
namespace {

constexpr int kTopSlot = 2;

}  // namespace

template <class Real>
Projection<Real>::Projection(const Block<Real>& block, std::unique_ptr<PoissonSolver<Real>> poisson)
    : block_(block),
      poisson_(std::move(poisson)),
      halo_(block.ranks),
      averager_(block),
      planes_(block.nx, 3, block.nz) {}

template <class Real>
void Projection<Real>::remove_divergence(Velocity<Real>& velocity, Profiles* mean_potential) {
  const Decomposition& ranks = block_.ranks;
  const int top = block_.ny - 1;
  const std::size_t plane_size = planes_.plane_stride();
  ranks.along_y.shift(velocity.v.plane(top), ranks.above(), velocity.v.plane(-1), ranks.below(),
                      plane_size);
  for (int j = 0; j <= top; ++j) {
    halo_.fill_x(velocity.u, {j, 1});
    halo_.fill_z(velocity.w, {j, 1});
    compute_divergence(velocity, j, 0);
    poisson_->load(j, planes_.row(0, 0));
  }

  poisson_->solve();

  if (mean_potential != nullptr) mean_potential->clear();
  const auto slot = [top](int j) { return j == top ? kTopSlot : j % 2; };
  for (int j = top; j >= 0; --j) {
    unload_potential(j, slot(j));
    correct_u_and_w(velocity, j, slot(j));
    if (j < top) correct_v(velocity.v, j, slot(j), slot(j + 1));
    if (mean_potential == nullptr) continue;
    averager_.add_plane(*mean_potential, ranks.y.begin + j,
                        [&](int k) { return planes_.around(slot(j), k); });
  }
  ranks.along_y.shift(planes_.plane(slot(0)), ranks.below(), planes_.plane(1), ranks.above(),
                      plane_size);
  if (!ranks.at_top()) correct_v(velocity.v, top, kTopSlot, 1);
}

template <class Real>
void Projection<Real>::recover_potential(Field<Real>& field, double scale) {
  for (int j = block_.ny - 1; j >= 0; --j) {
    poisson_->unload(j, planes_.row(0, 0));
    for (int k = 0; k < block_.nz; ++k) {
      std::transform(planes_.row(0, k), planes_.row(0, k) + block_.nx, field.row(j, k),
                     [scale](Real potential) { return scale * potential; });
    }
  }
}

template <class Real>
void Projection<Real>::compute_divergence(const Velocity<Real>& velocity, int j, int slot) {
  const int nx = block_.nx;
  const Real* per_dx = block_.x.per_width.data();
  const Real per_dy = block_.y.per_width[j];
  const Real per_dz = block_.per_dz;
  for (int k = 0; k < block_.nz; ++k) {
    const auto u = velocity.u.around(j, k), v = velocity.v.around(j, k),
               w = velocity.w.around(j, k);
    Real* divergence = planes_.row(slot, k);
#pragma omp simd
    for (int i = 0; i < nx; ++i) {
      divergence[i] = (u(i) - u(i - 1)) * per_dx[i] + (v(i) - v(i, -1)) * per_dy +
                      (w(i) - w(i, 0, -1)) * per_dz;
    }
  }
}

template <class Real>
void Projection<Real>::unload_potential(int j, int slot) {
  poisson_->unload(j, planes_.row(slot, 0));
  halo_.fill_planes(planes_, {slot, 1});
  if (!block_.ranks.at_outlet()) return;
  for (int k = 0; k < block_.nz; ++k) {
    planes_.row(slot, k)[block_.nx] = planes_.row(slot, k)[block_.nx - 1];
  }
}

template <class Real>
void Projection<Real>::correct_u_and_w(Velocity<Real>& velocity, int j, int slot) const {
  const int nx = block_.nx;
  const Real* per_dx = block_.x.per_spacing.data();
  const Real per_dz = block_.per_dz;
  for (int k = 0; k < block_.nz; ++k) {
    const auto p = planes_.around(slot, k);
    Real* u = velocity.u.row(j, k);
    Real* w = velocity.w.row(j, k);
#pragma omp simd
    for (int i = 0; i < nx; ++i) {
      u[i] -= (p(i + 1) - p(i)) * per_dx[i];
      w[i] -= (p(i, 0, 1) - p(i)) * per_dz;
    }
  }
}

template <class Real>
void Projection<Real>::correct_v(Field<Real>& v, int j, int slot, int slot_above) const {
  const int nx = block_.nx;
  const Real per_dy = block_.y.per_spacing[j];
  for (int k = 0; k < block_.nz; ++k) {
    const Real* p = planes_.row(slot, k);
    const Real* p_above = planes_.row(slot_above, k);
    Real* row = v.row(j, k);
#pragma omp simd
    for (int i = 0; i < nx; ++i) row[i] -= (p_above[i] - p[i]) * per_dy;
  }
}

template <class Real>
double Projection<Real>::max_divergence(const Velocity<Real>& velocity) {
  const int nx = block_.nx;
  Real* largest = planes_.row(1, 0);
  std::fill_n(largest, nx, Real{0});
  for (int j = 0; j < block_.ny; ++j) {
    compute_divergence(velocity, j, 0);
    for (int k = 0; k < block_.nz; ++k) {
      const Real* divergence = planes_.row(0, k);
#pragma omp simd
      for (int i = 0; i < nx; ++i) largest[i] = std::max(Real{largest[i]}, std::abs(divergence[i]));
    }
  }
  return block_.ranks.world.maximum(*std::max_element(largest, largest + nx));
}

template class Projection<float>;
template class Projection<double>;

}  // namespace wmles
