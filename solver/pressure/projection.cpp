#include "solver/pressure/projection.hpp"

#include <cmath>

#include "solver/mesh/row_loop.hpp"

namespace wmles {
namespace {

constexpr int kTopSlot = 2;

template <class Real>
Ahead<Real, 3> rows_of(const Velocity<Real>& velocity, int j, int k) {
  return {velocity.u.row(j, k), velocity.v.row(j, k), velocity.w.row(j, k)};
}

}  // namespace

template <class Real>
Projection<Real>::Projection(const Block<Real>& block, std::unique_ptr<PoissonSolver<Real>> poisson)
    : block_(block),
      poisson_(std::move(poisson)),
      halo_(block.ranks),
      planes_(block.nx, 3, block.nz, {block.ghosts.x, 0, block.ghosts.z}) {}

template <class Real>
void Projection<Real>::find_potential(Velocity<Real>& velocity) {
  const During during(Phase::kProjection);
  const Decomposition& ranks = block_.ranks;
  ranks.along_y.shift(velocity.v.plane(block_.ny - 1), ranks.above(), velocity.v.plane(-1),
                      ranks.below(), planes_.plane_stride());
  if (!ranks.wraps_x()) halo_.fill_x({&velocity.u}, {0, block_.ny});
  for (int j = 0; j < block_.ny; ++j) {
    compute_divergence(velocity, j, 0);
    poisson_->load(j, planes_.row(0, 0));
  }
  poisson_->solve();
}

template <class Real>
void Projection<Real>::remove_divergence(Velocity<Real>& velocity, WallPressure<Real>* on_walls) {
  find_potential(velocity);
  const During during(Phase::kProjection);
  const Decomposition& ranks = block_.ranks;
  const int top = block_.ny - 1;
  const auto slot = [top](int j) { return j >= top ? kTopSlot : j % 2; };
  for (int j = top; j >= 0; --j) {
    unload_potential(j, slot(j));
    if (on_walls != nullptr) on_walls->take(j, planes_, slot(j));
    correct(velocity, j, slot(j), slot(j + 1));
    halo_.fill_planes({&velocity.u, &velocity.v, &velocity.w}, {j, 1});
  }
  ranks.along_y.shift(planes_.plane(slot(0)), ranks.below(), planes_.plane(1), ranks.above(),
                      planes_.plane_stride());
  if (!ranks.at_top()) correct_top_v(velocity.v, 1);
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

// It finds periodic neighbours by itself, since filling their ghosts would be a pass of its own.
template <class Real>
void Projection<Real>::compute_divergence(const Velocity<Real>& velocity, int j, int slot) {
  block_.geometry.vectorised_in(j, [&](auto h) {
    const int nx = block_.nx, nz = block_.nz, west = block_.ranks.wraps_x() ? nx - 1 : -1;
    const Real* per_dx = block_.x.per_width.data();
    const Real per_dy = block_.y.per_width[j], per_dz = block_.per_dz;
    for (int k = 0; k < nz; ++k) {
      const Real *u = velocity.u.row(j, k), *w = velocity.w.row(j, k);
      const Real* w_behind = velocity.w.row(j, k == 0 ? nz - 1 : k - 1);
      const auto v = velocity.v.around(j, k);
      const auto divergence = [&](std::ptrdiff_t i, std::ptrdiff_t before) {
        return ((h.scale(kFaceOfU, i) * u[i] - h.scale(kFaceOfU, i - 1) * u[before]) * per_dx[i] +
                (h.scale(kFaceOfV, i) * v(i) - h.scale(kFaceOfV, i, -1) * v(i, -1)) * per_dy) *
                   h.per_area(kCentre, i) +
               (w[i] - w_behind[i]) * per_dz;
      };
      Real* result = planes_.row(slot, k);
      for_each_cell(nx, rows_of(velocity, j, k + 1),
                    [&](std::ptrdiff_t i) { result[i] = divergence(i, i - 1); });
      result[0] = divergence(0, west);
    }
  });
}

template <class Real>
void Projection<Real>::unload_potential(int j, int slot) {
  poisson_->unload(j, planes_.row(slot, 0));
  halo_.fill_planes({&planes_}, {slot, 1});
  halo_.level_at_outlet(planes_, {slot, 1});
}

template <class Real>
void Projection<Real>::correct(Velocity<Real>& velocity, int j, int slot, int slot_above) const {
  block_.geometry.vectorised_in(j, [&](auto h) {
    const int nx = block_.nx;
    const Real* per_dx = block_.x.per_spacing.data();
    const Real per_dy = block_.y.per_spacing[j], per_dz = block_.per_dz;
    for (int k = 0; k < block_.nz; ++k) {
      const auto p = planes_.around(slot, k);
      const Real* p_above = planes_.row(slot_above, k);
      Real *u = velocity.u.row(j, k), *v = velocity.v.row(j, k), *w = velocity.w.row(j, k);
      for_each_cell(nx, rows_of(velocity, j, k + 1), [&](std::ptrdiff_t i) {
        const Real here = p(i);
        u[i] -= (p(i + 1) - here) * per_dx[i] * h.per_scale(kFaceOfU, i);
        v[i] -= (p_above[i] - here) * per_dy * h.per_scale(kFaceOfV, i);
        w[i] -= (p(i, 0, 1) - here) * per_dz;
      });
    }
  });
}

template <class Real>
void Projection<Real>::correct_top_v(Field<Real>& v, int slot_above) {
  const int top = block_.ny - 1;
  block_.geometry.vectorised_in(top, [&](auto h) {
    const int nx = block_.nx;
    const Real per_dy = block_.y.per_spacing[top];
    for (int k = 0; k < block_.nz; ++k) {
      const Real *p = planes_.row(kTopSlot, k), *p_above = planes_.row(slot_above, k);
      Real* row = v.row(top, k);
#pragma omp simd
      for (int i = 0; i < nx; ++i)
        row[i] -= (p_above[i] - p[i]) * per_dy * h.per_scale(kFaceOfV, i);
    }
  });
  halo_.fill_planes({&v}, {top, 1});
}

template <class Real>
double Projection<Real>::max_divergence(const Velocity<Real>& velocity) {
  const During during(Phase::kStatistics);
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
