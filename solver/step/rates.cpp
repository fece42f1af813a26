#include "solver/step/rates.hpp"

#include <limits>

namespace wmles {
namespace {

/// The hyperviscosity has rare peaks, in the thinnest cells. The step allows for this share of the
/// highest, and cells beyond that are held at what the step can carry.
constexpr double kShareOfPeak = 1.0 / 12;

/// The four waves, and the decay.
using AllRates = std::array<double, 5>;

// Only the mean flow has the wide stencil, so only it has that stencil's weight.
template <class Index, class Real>
void raise_to_plane(const Equations<Real>& flow, const Velocity<Real>& velocity, int j, auto h,
                    AllRates& rates) {
  using Pack = typename Index::Pack;
  const Block<Real>& block = flow.block;
  const Real *mean_u = flow.mean_advection.mean(0, j), *mean_w = flow.mean_advection.mean(2, j);
  const Real per_deta = block.y.per_width[j], per_dz = block.per_dz;
  const Real nu = flow.settings.flow.viscosity;
  const Planar weights = courant_weights(flow.settings);
  const Real extra_x = weights.x - 1, extra_z = weights.z - 1;
  const Real of_hyperviscosity = 16 * kShareOfPeak * per_deta * per_deta;
  Pack largest[5], undefined{};
  for (Pack& rate : largest) rate = Pack{} + std::numeric_limits<Real>::lowest();
  const auto keep = [&](int n, Pack rate) { largest[n] = rate > largest[n] ? rate : largest[n]; };
  for (int k = 0; k < block.nz; ++k) {
    const auto u = velocity.u.around(j, k), v = velocity.v.around(j, k);
    const auto w = velocity.w.around(j, k), nu_t = flow.subgrid.eddy_viscosity.around(j, k);
    for (std::ptrdiff_t first = 0; first < block.nx; first += Index::kCount) {
      const Index i{std::min<std::ptrdiff_t>(first, block.nx - Index::kCount)};
      const Pack per_dx = load(block.x.per_width.data(), i) * h.per_scale(kCentre, i);
      const auto per_dy = per_deta * h.per_scale(kCentre, i);
      const Pack x = (u(i) + extra_x * load(mean_u, i)) * per_dx;
      const Pack y = (v(i) > -v(i) ? v(i) : -v(i)) * per_dy;
      const Pack z = (w(i) + extra_z * load(mean_w, i)) * per_dz;
      keep(0, y + x + z), keep(1, y - x + z), keep(2, y + x - z), keep(3, y - x - z);
      keep(4, 4 * (nu + nu_t(i)) * (per_dx * per_dx + (per_dy * per_dy + per_dz * per_dz)) +
                  of_hyperviscosity * h.per_area(kCentre, i) *
                      load(flow.subgrid.hyperviscosity.ratio(), i) * nu_t(i));
      undefined += 0 * (y + x + z + nu_t(i));
    }
  }
  for (int lane = 0; lane < Index::kCount; ++lane) {
    for (int n = 0; n < 5; ++n) rates[n] = std::max<double>(rates[n], largest[n][lane]);
    if (undefined[lane] != 0) rates[0] = std::numeric_limits<double>::infinity();
  }
}

}  // namespace

template <class Real>
Rates measure_rates(const Equations<Real>& flow, const Velocity<Real>& velocity) {
  AllRates rates;
  rates.fill(std::numeric_limits<double>::lowest());
  flow.block.geometry.with_scales([&](auto scales) {
    with_lanes<Real>([&]<class Index>(Index) {
      for (int j = 0; j < flow.block.ny; ++j) {
        flow.block.nx < Index::kCount
            ? raise_to_plane<Lanes<Real, sizeof(Real)>>(flow, velocity, j, scales.in_plane(j),
                                                        rates)
            : raise_to_plane<Index>(flow, velocity, j, scales.in_plane(j), rates);
      }
    });
  });
  flow.block.ranks.world.maximum(rates);
  return {{rates[0], rates[1], rates[2], rates[3]}, rates[4]};
}

template Rates measure_rates(const Equations<float>&, const Velocity<float>&);
template Rates measure_rates(const Equations<double>&, const Velocity<double>&);

}  // namespace wmles
