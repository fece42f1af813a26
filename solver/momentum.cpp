#include "solver/momentum.hpp"

#include <cmath>

#include "solver/scales.hpp"

namespace wmles {
namespace {

template <class Real>
Real mix(Real near, Real far, Real far_share) {
  return near + far_share * (far - near);
}

/// Twelve times what turns the mean of f(i) and f(i + 1) into a fourth-order flux.
template <class Real>
Real widening(const Stencil<Real>& f, int i) {
  return (f(i) + f(i + 1)) - (f(i - 1) + f(i + 2));
}

/// Rises from 0 to 1 over the last cells before an outlet. Diffusion there absorbs the two-cell
/// waves that the outlet would send upstream.
double outlet_ramp(const Axis& x, int i) {
  const double zone = std::min(24, x.cells() / 8 + 1);
  return std::pow(std::max(1 - (x.cells() - 1 - i) / zone, 0.0), 2);
}

}  // namespace

template <class Real>
Momentum<Real>::Momentum(const Block<Real>& block, const Settings& settings)
    : block_(block),
      nu_(static_cast<Real>(settings.flow.viscosity)),
      tendency_(block.nx, block.ny, block.nz),
      flux_rows_(block.nx, 3, block.nz + 5),
      damping_(block.ranks.x,
               [&, speed = estimate_scales(settings).velocity](int i) {
                 return settings.is_channel() ? 0 : 0.1 * speed * outlet_ramp(block.grid.x, i);
               }),
      carrier_(block.nx, block.ny, 2) {
  while (damping_start_ < block.nx && damping_[damping_start_] == 0) ++damping_start_;
}

template <class Real>
void Momentum<Real>::set_mean_velocity(const Profiles& mean_u) {
  const Decomposition& ranks = block_.ranks;
  for (int j = 0; j < block_.ny; ++j) {
    const int here = ranks.y.begin + j;
    const int above = std::min(here + 1, mean_u.heights() - 1);
    for (int i = -1; i < block_.nx; ++i) {
      const int station = mean_u.station_of(ranks.x.begin + i);
      // The stencil does not fit next to an inlet or an outlet.
      const int room = std::min(ranks.x.begin + i, block_.grid.x.cells() - 2 - ranks.x.begin - i);
      const double share = (ranks.periodic_x ? 1 : std::clamp(room / 4.0, 0.0, 1.0)) / 12;
      carrier_.row(j, 0)[i] = share * mean_u(station, here);
      carrier_.row(j, 1)[i] = share * (mean_u(station, here) + mean_u(station, above)) / 2;
    }
  }
}

template <class Real>
void Momentum<Real>::predict(Velocity<Real>& velocity, const Field<Real>& eddy_viscosity,
                             const WallStress<Real>& wall, double body_force, const Stage& stage,
                             double dt) {
  auto& [u, v, w] = velocity;
  const Metrics<Real>&x = block_.x, &y = block_.y;
  for (int j = -1; j < block_.ny; ++j) {
    for (int k = -1; k < block_.nz; ++k) {
      const Row row{j,
                    k,
                    u.around(j, k),
                    v.around(j, k),
                    w.around(j, k),
                    eddy_viscosity.around(j, k),
                    fluxes(0, j, k),
                    fluxes(1, j, k),
                    fluxes(2, j, k)};
      // Rows that come from main memory are asked for early, a few before each loop. On long rows
      // the processor does better by itself.
      const auto prefetch = [&](const Field<Real>& component, const Field<Real>& tendency) {
        if (block_.nx * sizeof(Real) > 2048) return;
        component.prefetch(j + 1, k + 1);
        tendency.prefetch(j, k + 1);
      };
      prefetch(u, tendency_.u);
      normal_fluxes(row);
      prefetch(v, tendency_.v);
      xy_fluxes(row);
      prefetch(w, tendency_.w);
      yz_fluxes(row);
      if (j == -1 && wall.touches(kLower)) impose_wall_flux(row, wall, kLower);
      if (j == block_.ny - 1 && wall.touches(kUpper)) impose_wall_flux(row, wall, kUpper);
      if (j == -1) continue;
      xz_fluxes(row);
      if (k == -1) continue;

      damp_near_outlet(u.row(j, k), row.of_u.x);
      damp_near_outlet(v.row(j, k), row.of_v.x);
      damp_near_outlet(w.row(j, k), row.of_w.x);
      advance(u.row(j, k), tendency_.u.row(j, k), row.of_u,
              {x.per_spacing.data(), y.per_width[j], static_cast<Real>(body_force)}, stage, dt);
      advance(v.row(j, k), tendency_.v.row(j, k), row.of_v,
              {x.per_width.data(), y.per_spacing[j], 0}, stage, dt);
      advance(w.row(j, k), tendency_.w.row(j, k), row.of_w, {x.per_width.data(), y.per_width[j], 0},
              stage, dt);
    }
  }
}

// One row holds the x flux, two take turns with the z flux, and the rest are a ring that keeps the
// y flux for one plane.
template <class Real>
typename Momentum<Real>::Fluxes Momentum<Real>::fluxes(int component, int j, int k) {
  const int ring = block_.nz + 2;
  const int place = (k + 1 + ring - (j + 1) % ring) % ring;
  const int turn = (k + 1) % 2;
  return {.x = flux_rows_.row(component, 0),
          .y = flux_rows_.row(component, 3 + place),
          .z = flux_rows_.row(component, 1 + turn),
          .y_near = flux_rows_.row(component, 3 + (place + 1) % ring),
          .z_near = flux_rows_.row(component, 2 - turn)};
}

// At the centre of the next cell in each direction.
template <class Real>
void Momentum<Real>::normal_fluxes(const Row& row) const {
  const auto u = row.u, v = row.v, w = row.w, nu_t = row.nu_t;
  Real *u_x = row.of_u.x, *v_y = row.of_v.y, *w_z = row.of_w.z;
  const Real *per_dx = block_.x.per_width.data(), *carrier = carrier_.row(row.j, 0);
  const Real per_dy = block_.y.per_width[row.j + 1], per_dz = block_.per_dz, nu = nu_;
  const auto flux = [nu](Real near, Real far, Real eddy_viscosity, Real per_width) {
    return (near + far) * (near + far) / 4 - (nu + eddy_viscosity) * (2 * per_width) * (far - near);
  };
  const int nx = block_.nx;
#pragma omp simd
  for (int i = -1; i < nx; ++i) {
    u_x[i] = flux(u(i), u(i + 1), nu_t(i + 1), per_dx[i + 1]) + carrier[i] * widening(u, i);
    v_y[i] = flux(v(i), v(i, 1), nu_t(i, 1), per_dy);
    w_z[i] = flux(w(i), w(i, 0, 1), nu_t(i, 0, 1), per_dz);
  }
}

// On each edge, the advecting velocity is weighted by area and the advected one is a plain mean.
template <class Real>
void Momentum<Real>::xy_fluxes(const Row& row) const {
  const auto u = row.u, v = row.v, nu_t = row.nu_t;
  Real *u_y = row.of_u.y, *v_x = row.of_v.x;
  const Real* carrier = carrier_.row(row.j, 1);
  const Real *per_dx = block_.x.per_spacing.data(), *share_x = block_.x.far_share.data();
  const Real per_dy = block_.y.per_spacing[row.j], share_y = block_.y.far_share[row.j], nu = nu_;
  const int nx = block_.nx;
#pragma omp simd
  for (int i = -1; i < nx; ++i) {
    const Real u0 = u(i), u1 = u(i, 1), v0 = v(i), v1 = v(i + 1);
    const Real viscosity = nu + (nu_t(i) + nu_t(i + 1) + nu_t(i, 1) + nu_t(i + 1, 1)) / 4;
    const Real stress = viscosity * ((u1 - u0) * per_dy + (v1 - v0) * per_dx[i]);
    const Real of_u = mix(v0, v1, share_x[i]) * (u0 + u1) / 2 - stress;
    v_x[i] = mix(u0, u1, share_y) * (v0 + v1) / 2 - stress + carrier[i] * widening(v, i);
    u_y[i] = of_u;
  }
}

template <class Real>
void Momentum<Real>::xz_fluxes(const Row& row) const {
  const auto u = row.u, w = row.w, nu_t = row.nu_t;
  Real *u_z = row.of_u.z, *w_x = row.of_w.x;
  const Real* carrier = carrier_.row(row.j, 0);
  const Real *per_dx = block_.x.per_spacing.data(), *share_x = block_.x.far_share.data();
  const Real per_dz = block_.per_dz, nu = nu_;
  const int nx = block_.nx;
#pragma omp simd
  for (int i = -1; i < nx; ++i) {
    const Real u0 = u(i), u1 = u(i, 0, 1), w0 = w(i), w1 = w(i + 1);
    const Real viscosity = nu + (nu_t(i) + nu_t(i + 1) + nu_t(i, 0, 1) + nu_t(i + 1, 0, 1)) / 4;
    const Real stress = viscosity * ((u1 - u0) * per_dz + (w1 - w0) * per_dx[i]);
    const Real u_edge = (u0 + u1) / 2;
    w_x[i] = u_edge * (w0 + w1) / 2 - stress + carrier[i] * widening(w, i);
    u_z[i] = mix(w0, w1, share_x[i]) * u_edge - stress;
  }
}

template <class Real>
void Momentum<Real>::yz_fluxes(const Row& row) const {
  const auto v = row.v, w = row.w, nu_t = row.nu_t;
  Real *v_z = row.of_v.z, *w_y = row.of_w.y;
  const Real per_dy = block_.y.per_spacing[row.j], share_y = block_.y.far_share[row.j];
  const Real per_dz = block_.per_dz, nu = nu_;
  const int nx = block_.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) {
    const Real v0 = v(i), v1 = v(i, 0, 1), w0 = w(i), w1 = w(i, 1);
    const Real viscosity = nu + (nu_t(i) + nu_t(i, 0, 1) + nu_t(i, 1) + nu_t(i, 1, 1)) / 4;
    const Real stress = viscosity * ((v1 - v0) * per_dz + (w1 - w0) * per_dy);
    const Real v_edge = (v0 + v1) / 2;
    v_z[i] = mix(w0, w1, share_y) * v_edge - stress;
    w_y[i] = v_edge * (w0 + w1) / 2 - stress;
  }
}

template <class Real>
void Momentum<Real>::damp_near_outlet(const Real* values, Real* flux) const {
  const Real* damping = damping_.data();
  const int nx = block_.nx;
#pragma omp simd
  for (int i = damping_start_; i < nx; ++i) flux[i] -= damping[i] * (values[i + 1] - values[i]);
}

template <class Real>
void Momentum<Real>::impose_wall_flux(const Row& row, const WallStress<Real>& wall,
                                      Side side) const {
  const Real outward = side == kLower ? -1 : 1;
  const Real* along_x = wall.along_x(side, row.k);
  const Real* along_z = wall.along_z(side, row.k);
  for (int i = 0; i < block_.nx; ++i) {
    row.of_u.y[i] = outward * along_x[i];
    row.of_w.y[i] = outward * along_z[i];
  }
}

template <class Real>
void Momentum<Real>::advance(Real* values, Real* tendency, const Fluxes& flux,
                             const Volumes& volumes, const Stage& stage, double dt) const {
  const Real current = stage.current * dt, previous = stage.previous * dt, per_dz = block_.per_dz;
  const auto rate = [=](int i) {
    return volumes.force - (flux.x[i] - flux.x[i - 1]) * volumes.per_dx[i] -
           (flux.y[i] - flux.y_near[i]) * volumes.per_dy - (flux.z[i] - flux.z_near[i]) * per_dz;
  };
  const int nx = block_.nx;
  if (stage.last) {  // nothing reads its tendency, so the memory traffic is saved
#pragma omp simd
    for (int i = 0; i < nx; ++i) values[i] += current * rate(i) + previous * tendency[i];
    return;
  }
#pragma omp simd
  for (int i = 0; i < nx; ++i) {
    const Real now = rate(i);
    values[i] += current * now + previous * tendency[i];
    tendency[i] = now;
  }
}

template class Momentum<float>;
template class Momentum<double>;

}  // namespace wmles
