#include "solver/transport/momentum.hpp"

#include <utility>

namespace wmles {

template <class Real>
Momentum<Real>::Momentum(const Block<Real>& block, const Settings& settings,
                         StreamwiseDamping<Real> damping, Velocity<Real>& tendency)
    : block_(block),
      nu_(static_cast<Real>(settings.flow.viscosity)),
      mean_advection_(block, settings),
      damping_(std::move(damping)),
      tendency_(tendency),
      flux_x_(block.nx, 1, 3),
      flux_y_(block.nx, block.tiles.front().count, 3),
      flux_z_(block.nx, block.ny, 3),
      outflow_(block.nx, 1, 3),
      bending_(flux_y_) {}

template <class Real>
void Momentum<Real>::predict(Velocity<Real>& velocity, const SubgridStress<Real>& subgrid,
                             const WallStress<Real>& wall, BodyForce force, const Stage& stage,
                             double dt) {
  const During during(Phase::kMomentum);
  const Field<Real>& eddy_viscosity = subgrid.eddy_viscosity;
  const auto row = [&](int j, int k) {
    return FluxRow<Real>(block_, velocity, eddy_viscosity, nu_, j, k);
  };
  const Velocity<Real>* spanwise = mean_advection_.spanwise_outflow(velocity);
  const bool bends = subgrid.hyperviscosity.active();
  const auto bending = [&](int j, int k) {
    return subgrid.hyperviscosity.bending(velocity, eddy_viscosity, j, k);
  };
  const Volumes of_u{block_.x.per_spacing.data(), static_cast<Real>(kFluxScale * force.x)};
  const Volumes of_v{block_.x.per_width.data(), 0};
  const Volumes of_w{block_.x.per_width.data(), static_cast<Real>(kFluxScale * force.z)};
  const Weights weights{static_cast<Real>(stage.current * dt / kFluxScale),
                        static_cast<Real>(stage.previous * dt / kFluxScale), stage.first(),
                        stage.last};

  const auto advance_row = [&](int j, int k, Range tile) {
    const Rows along_y(flux_y_, k - tile.begin);
    const Ahead<Real, 7> ahead = needed_next(velocity, eddy_viscosity, {j, k}, tile);
    balance_fluxes(row(j, k), j, along_y, {flux_z_, j}, ahead);
    if (bends) add_hyperviscous_flux(bending(j + 1, k), j, {bending_, k - tile.begin}, along_y);
    if (spanwise) add_outflow(*spanwise, j, k);
    if (subgrid.tensor) add_tensor(*subgrid.tensor, j, k);
    if (j == block_.ny - 1 && block_.ranks.touches(kUpper)) impose_upper_wall(wall, k, along_y);
    advance(velocity.u.row(j, k), tendency_.u.row(j, k), 0, j, of_u, weights);
    advance(velocity.v.row(j, k), tendency_.v.row(j, k), 1, j, of_v, weights);
    advance(velocity.w.row(j, k), tendency_.w.row(j, k), 2, j, of_w, weights);
  };
  vectorised([&] {
    for (int j = 0; j < block_.ny; ++j) keep_fluxes<&Fluxes<Real>::z>(row(j, -1), {flux_z_, j});
    for (const Range tile : block_.tiles) {
      for (int k = tile.begin; k < tile.end(); ++k) {
        const Rows along_y(flux_y_, k - tile.begin), kept(bending_, k - tile.begin);
        keep_fluxes<&Fluxes<Real>::y>(row(-1, k), along_y);
        if (bends) keep_bending(bending(-1, k), kept);
        if (bends) add_hyperviscous_flux(bending(0, k), -1, kept, along_y);
        if (block_.ranks.touches(kLower)) impose_lower_wall(wall, k, along_y);
      }
      for (int j = 0; j < block_.ny; ++j) {
        for (int k = tile.begin; k < tile.end(); ++k) advance_row(j, k, tile);
      }
    }
  });
}

// The rows that the next fluxes reach for the first time, and the tendencies of this one.
template <class Real>
Ahead<Real, 7> Momentum<Real>::needed_next(const Velocity<Real>& velocity,
                                           const Field<Real>& eddy_viscosity, RowIndex here,
                                           Range tile) const {
  const auto [j, k] = block_.row_after(here.j, here.k, tile);
  return {velocity.u.row(j + 1, k),        velocity.v.row(j + 1, k),
          velocity.w.row(j + 1, k),        eddy_viscosity.row(j + 1, k + 1),
          tendency_.u.row(here.j, here.k), tendency_.v.row(here.j, here.k),
          tendency_.w.row(here.j, here.k)};
}

template <class Real>
template <auto kDirection>
void Momentum<Real>::keep_fluxes(const FluxRow<Real>& row, Rows kept) const {
  const auto keep = [=](std::ptrdiff_t i) { kept.store(i, row.at(i).*kDirection); };
  const std::ptrdiff_t nx = block_.nx;
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < nx; ++i) keep(i);
}

// The far fluxes along y and z take the place of the near ones, for the next plane and row.
template <class Real>
void Momentum<Real>::balance_fluxes(const FluxRow<Real>& row, int j, Rows along_y, Rows along_z,
                                    const Ahead<Real, 7>& ahead) {
  const Rows along_x(flux_x_, 0), outflow(outflow_, 0);
  const Real per_dy = block_.y.per_width[j], per_dy_of_v = block_.y.per_spacing[j];
  const Real per_dz = block_.per_dz;
  for_each_cell(block_.nx, ahead, [=](std::ptrdiff_t i) {
    const auto [x, y, z] = row.at(i);
    outflow.store(i, {(y.u - along_y.u[i]) * per_dy + (z.u - along_z.u[i]) * per_dz,
                      (y.v - along_y.v[i]) * per_dy_of_v + (z.v - along_z.v[i]) * per_dz,
                      (y.w - along_y.w[i]) * per_dy + (z.w - along_z.w[i]) * per_dz});
    along_x.store(i, x);
    along_y.store(i, y);
    along_z.store(i, z);
  });
  if (block_.ranks.wraps_x()) {
    const int last = block_.nx - 1;
    along_x.store(-1, {along_x.u[last], along_x.v[last], along_x.w[last]});
  } else {
    along_x.store(-1, row.at(-1).x);
  }
}

template <class Real>
void Momentum<Real>::impose_lower_wall(const WallStress<Real>& wall, int k, Rows below) const {
  const Real *along_x = wall.along_x(kLower, k), *along_z = wall.along_z(kLower, k);
  for (int i = 0; i < block_.nx; ++i) {
    below.u[i] = -kFluxScale * along_x[i];
    below.w[i] = -kFluxScale * along_z[i];
  }
}

// The stress replaces the flux that the balance has already counted.
template <class Real>
void Momentum<Real>::impose_upper_wall(const WallStress<Real>& wall, int k, Rows top) {
  const Real *along_x = wall.along_x(kUpper, k), *along_z = wall.along_z(kUpper, k);
  const Real per_dy = block_.y.per_width[block_.ny - 1];
  const Rows outflow(outflow_, 0);
  const int nx = block_.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) {
    outflow.u[i] += (kFluxScale * along_x[i] - top.u[i]) * per_dy;
    outflow.w[i] += (kFluxScale * along_z[i] - top.w[i]) * per_dy;
  }
}

template <class Real>
void Momentum<Real>::add_outflow(const Velocity<Real>& more, int j, int k) {
  const Real *u = more.u.row(j, k), *v = more.v.row(j, k), *w = more.w.row(j, k);
  const Rows outflow(outflow_, 0);
  const int nx = block_.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) outflow.u[i] += u[i], outflow.v[i] += v[i], outflow.w[i] += w[i];
}

template <class Real>
void Momentum<Real>::add_tensor(const StressTensor<Real>& tensor, int j, int k) {
  const auto xx = tensor.xx.around(j, k), yy = tensor.yy.around(j, k), zz = tensor.zz.around(j, k);
  const auto xy = tensor.xy.around(j, k), xz = tensor.xz.around(j, k), yz = tensor.yz.around(j, k);
  const Real *per_dx = block_.x.per_width.data(), *per_dx_of_u = block_.x.per_spacing.data();
  const Real per_dy = block_.y.per_width[j], per_dy_of_v = block_.y.per_spacing[j];
  const Real per_dz = block_.per_dz;
  const Rows outflow(outflow_, 0);
  const int nx = block_.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) {
    outflow.u[i] += kFluxScale * ((xx(i + 1) - xx(i)) * per_dx_of_u[i] +
                                  (xy(i) - xy(i, -1)) * per_dy + (xz(i) - xz(i, 0, -1)) * per_dz);
    outflow.v[i] +=
        kFluxScale * ((xy(i) - xy(i - 1)) * per_dx[i] + (yy(i, 1) - yy(i)) * per_dy_of_v +
                      (yz(i) - yz(i, 0, -1)) * per_dz);
    outflow.w[i] += kFluxScale * ((xz(i) - xz(i - 1)) * per_dx[i] + (yz(i) - yz(i, -1)) * per_dy +
                                  (zz(i, 0, 1) - zz(i)) * per_dz);
  }
}

template <class Real>
template <class Bending>
void Momentum<Real>::keep_bending(Bending row, Rows kept) const {
  const std::ptrdiff_t nx = block_.nx;
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < nx; ++i) kept.u[i] = row(i).u, kept.w[i] = row(i).w;
}

// The bending above takes the place of that in plane j, for the next plane.
template <class Real>
template <class Bending>
void Momentum<Real>::add_hyperviscous_flux(Bending above, int j, Rows kept, Rows along_y) {
  const Real per_spacing = kFluxScale * block_.y.per_spacing[j], per_dy = block_.y.per_width[j];
  const auto add = [=, outflow = Rows(outflow_, 0)](std::ptrdiff_t i) {
    const auto [u, w] = above(i);
    const Real of_u = (u - kept.u[i]) * per_spacing, of_w = (w - kept.w[i]) * per_spacing;
    kept.u[i] = u, along_y.u[i] += of_u, outflow.u[i] += of_u * per_dy;
    kept.w[i] = w, along_y.w[i] += of_w, outflow.w[i] += of_w * per_dy;
  };
  const std::ptrdiff_t nx = block_.nx;
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < nx; ++i) add(i);
}

// The first stage has no tendency to read, and the last leaves none.
template <class Real>
void Momentum<Real>::advance(Real* values, Real* tendency, int component, int j, Volumes volumes,
                             Weights weights) {
  Real* flux = flux_x_.row(0, component);
  mean_advection_.add_flux(values, component, j, flux);
  damping_.add_flux(values, flux);
  const auto rate = [=, outflow = outflow_.row(0, component)](std::ptrdiff_t i) {
    return volumes.force - outflow[i] - (flux[i] - flux[i - 1]) * volumes.per_dx[i];
  };
  const Real current = weights.current, previous = weights.previous;
  const std::ptrdiff_t nx = block_.nx;
  if (weights.first && !weights.last) {
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i) values[i] += current * (tendency[i] = rate(i));
    return;
  }
  if (weights.last) {
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i) values[i] += current * rate(i) + previous * tendency[i];
    return;
  }
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < nx; ++i) {
    const Real now = rate(i);
    values[i] += current * now + previous * tendency[i];
    tendency[i] = now;
  }
}

template class Momentum<float>;
template class Momentum<double>;

}  // namespace wmles
