#include "solver/heat/diffusion.hpp"

#include "numerics/vector_math.hpp"

namespace wmles {

template <class Real>
HeatDiffusion<Real>::HeatDiffusion(const Block<Real>& block, const Settings& settings,
                                   Temperature<Real>& temperature, WallHeat<Real>& walls,
                                   Crossing<Real>& crossing)
    : block_(block),
      temperature_(temperature),
      walls_(walls),
      crossing_(crossing),
      molecular_(settings.diffusivity()),
      of_two_cells_(0.5 / settings.heat.subgrid_prandtl),
      source_(settings.heat.source),
      work_(block.make_sheets(kPlanes)) {}

// Along y it allows for a resolved wall, which lies half a cell away.
template <class Real>
double HeatDiffusion<Real>::fastest_rate(const Field<Real>& eddy_viscosity) {
  const Real rate = vectorised([&] {
    const std::ptrdiff_t nx = block_.nx;
    const Real *per_dx = block_.x.per_width.data(), per_dz = block_.per_dz;
    Real *most = work_.row(kNew, 0), fastest = 0;
    for (int j = 0; j < block_.ny; ++j) {
      std::fill_n(most, nx, Real{0});
      for (int k = 0; k < block_.nz; ++k) {
        const Real* nu_t = eddy_viscosity.row(j, k);
#pragma omp simd
        for (std::ptrdiff_t i = 0; i < nx; ++i) most[i] = at_least(Real{nu_t[i]}, Real{most[i]});
      }
      const Real across = 3 * block_.y.per_width[j] * block_.y.per_width[j] + 2 * per_dz * per_dz;
      for (std::ptrdiff_t i = 0; i < nx; ++i)
        fastest = std::max(fastest, (molecular_ + 2 * of_two_cells_ * most[i]) *
                                        (across + 2 * per_dx[i] * per_dx[i]));
    }
    return fastest;
  });
  return block_.ranks.world.maximum(rate);
}

template <class Real>
void HeatDiffusion<Real>::find_flux(const Field<Real>& eddy_viscosity, int j) {
  const std::ptrdiff_t nx = block_.nx;
  const Side side = j < 0 ? kLower : kUpper;
  const bool on_wall = (j < 0 || j == block_.ny - 1) && block_.ranks.touches(side);
  const Real molecular = molecular_, of_two_cells = of_two_cells_, per_dy = block_.y.per_spacing[j];
  for (int k = 0; k < block_.nz; ++k) {
    Real* down = flux(j, k);
    if (on_wall) {
      std::transform(walls_.gain(side, k), walls_.gain(side, k) + nx, down,
                     [side](Real gain) { return side == kLower ? -gain : gain; });
      continue;
    }
    const auto t = temperature_.field.around(j, k), nu_t = eddy_viscosity.around(j, k);
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i)
      down[i] = (molecular + of_two_cells * (nu_t(i) + nu_t(i, 1))) * per_dy * (t(i, 1) - t(i));
  }
}

template <class Real>
void HeatDiffusion<Real>::advance_plane(const Field<Real>& eddy_viscosity, int j, Real dt) {
  const std::ptrdiff_t nx = block_.nx;
  const Real *per_dx = block_.x.per_width.data(), *per_spacing = block_.x.per_spacing.data();
  const Real per_dy = block_.y.per_width[j], per_dz2 = block_.per_dz * block_.per_dz;
  const Real molecular = molecular_, of_two_cells = of_two_cells_, source = source_;
  for (int k = 0; k < block_.nz; ++k) {
    const auto t = temperature_.field.around(j, k), nu_t = eddy_viscosity.around(j, k);
    const Real *above = flux(j, k), *below = flux(j - 1, k);
    Real* next = work_.row(kNew, k);
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < nx; ++i) {
      const auto from = [&](int di, int dk) {
        return (molecular + of_two_cells * (nu_t(i) + nu_t(i + di, 0, dk))) *
               (t(i + di, 0, dk) - t(i));
      };
      next[i] =
          t(i) +
          dt * ((from(1, 0) * per_spacing[i] + from(-1, 0) * per_spacing[i - 1]) * per_dx[i] +
                (from(0, 1) + from(0, -1)) * per_dz2 + (above[i] - below[i]) * per_dy + source);
    }
  }
  for (int k = 0; k < block_.nz; ++k)
    std::copy_n(work_.row(kNew, k), nx, temperature_.field.row(j, k));
}

template <class Real>
void HeatDiffusion<Real>::advance(const Field<Real>& u, const Field<Real>& eddy_viscosity,
                                  double duration) {
  const int parts =
      static_cast<int>(std::ceil(std::max(duration * fastest_rate(eddy_viscosity), 1.0)));
  const auto dt = static_cast<Real>(duration / parts);
  walls_.find_conductance();
  for (int part = 0; part < parts; ++part) {
    temperature_.fill_y(1);
    walls_.update(temperature_.field, duration / parts);
    vectorised([&] { find_flux(eddy_viscosity, -1); });
    for (int j = 0; j < block_.ny; ++j) {
      crossing_.add(j, [&](int k) {
        return [t = temperature_.field.around(j, k), nu_t = eddy_viscosity.around(j, k),
                factor = dt * of_two_cells_ * block_.y.per_spacing[j]](int i) {
          return factor * (nu_t(i) + nu_t(i, 1)) * (t(i) - t(i, 1));
        };
      });
      temperature_.fill_x(u, j);
      temperature_.fill_z(j);
      vectorised([&] { find_flux(eddy_viscosity, j), advance_plane(eddy_viscosity, j, dt); });
    }
  }
}

template class HeatDiffusion<float>;
template class HeatDiffusion<double>;

}  // namespace wmles
