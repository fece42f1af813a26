#include "solver/transport/moving_frame.hpp"

#include <cmath>
#include <cstring>
#include <limits>

#include "solver/core/runge_kutta.hpp"

namespace wmles {
namespace {

/// The hyperviscosity has rare peaks, in the thinnest cells. The step allows for this share of the
/// highest, and cells beyond that are held at what the step can carry.
constexpr double kShareOfPeak = 1.0 / 12;

/// In δ/U. The stresses are of first order in time, and on a coarse grid a longer step lowers c_f.
constexpr double kLongestStep = 1.0 / 3;

/// An inlet has one new column of cells for each step.
std::vector<Shift> allowed_shifts(const Settings& settings, int ghosts) {
  const int forward = settings.periodic_x() ? ghosts : settings.frame_travels() ? 1 : 0;
  const int backward = settings.periodic_x() ? ghosts : 0;
  const int sideways = settings.has_spanwise_flow() ? ghosts : 0;
  std::vector<Shift> shifts;
  for (int x = -backward; x <= forward; ++x) {
    for (int z = -sideways; z <= sideways; ++z) shifts.push_back({x, z});
  }
  return shifts;
}

}  // namespace

template <class Real>
MovingFrame<Real>::MovingFrame(const Block<Real>& block, const Settings& settings,
                               const MeanAdvection<Real>& mean_advection)
    : block_(block),
      mean_advection_(mean_advection),
      halo_(block.ranks),
      viscosity_(static_cast<Real>(settings.flow.viscosity)),
      courant_limit_(frame_scheme(settings).wave_limit * settings.time.cfl / std::numbers::sqrt3),
      weight_x_(CentralDifference::of(settings.solver.advection).courant_weight),
      weight_z_(spanwise_courant_weight(settings)),
      longest_step_(std::min(2 * courant_limit_ * block.grid.x.length() / block.grid.x.cells() /
                                 (weight_x_ * settings.scales.velocity),
                             kLongestStep * settings.scales.time())),
      shifts_(allowed_shifts(settings, block.ghosts.x)),
      plane_(block.nx, 0, settings.has_spanwise_flow() ? block.nz : 0) {}

template <class Real>
double MovingFrame<Real>::measure_rate(const Velocity<Real>& velocity,
                                       const SubgridStress<Real>& subgrid) {
  rates_.fill(std::numeric_limits<double>::lowest());
  with_lanes<Real>([&](auto first) {
    for (int j = 0; j < block_.ny; ++j) {
      block_.nx < first.kCount ? measure_plane(velocity, subgrid, j, Lanes<Real, sizeof(Real)>{0})
                               : measure_plane(velocity, subgrid, j, first);
    }
  });
  block_.ranks.world.maximum(rates_);
  if (std::isinf(rates_[0])) return rates_[0];

  const double longest = 1 / std::max(1 / longest_step_, rates_[kWaves] / kEulerDecayLimit);
  double step = 0;
  for (const Shift shift : shifts_) step = std::max(step, longest_step(shift, longest));
  return 1 / step;
}

// Only the mean flow has the wide stencil, so only it has that stencil's weight.
template <class Real>
template <class Index>
void MovingFrame<Real>::measure_plane(const Velocity<Real>& velocity,
                                      const SubgridStress<Real>& subgrid, int j, Index /*first*/) {
  using Pack = typename Index::Pack;
  const Real *mean_u = mean_advection_.mean(0, j), *mean_w = mean_advection_.mean(2, j);
  const Real per_dy = block_.y.per_width[j], per_dz = block_.per_dz, nu = viscosity_;
  const Real extra_x = weight_x_ - 1, extra_z = weight_z_ - 1;
  const Real of_hyperviscosity = 16 * kShareOfPeak * per_dy * per_dy;
  Pack largest[kRates], undefined{};
  for (Pack& rate : largest) rate = Pack{} + std::numeric_limits<Real>::lowest();
  const auto keep = [&](int n, Pack rate) { largest[n] = rate > largest[n] ? rate : largest[n]; };
  for (int k = 0; k < block_.nz; ++k) {
    const auto u = velocity.u.around(j, k), v = velocity.v.around(j, k);
    const auto w = velocity.w.around(j, k), nu_t = subgrid.eddy_viscosity.around(j, k);
    for (std::ptrdiff_t first = 0; first < block_.nx; first += Index::kCount) {
      const Index i{std::min<std::ptrdiff_t>(first, block_.nx - Index::kCount)};
      const Pack per_dx = load(block_.x.per_width.data(), i);
      const Pack x = (u(i) + extra_x * load(mean_u, i)) * per_dx;
      const Pack y = (v(i) > -v(i) ? v(i) : -v(i)) * per_dy;
      const Pack z = (w(i) + extra_z * load(mean_w, i)) * per_dz;
      keep(0, y + x + z), keep(1, y - x + z), keep(2, y + x - z), keep(3, y - x - z);
      keep(kWaves, 4 * (nu + nu_t(i)) * (per_dx * per_dx + (per_dy * per_dy + per_dz * per_dz)) +
                       of_hyperviscosity * load(subgrid.hyperviscosity.ratio(), i) * nu_t(i));
      undefined += 0 * (y + x + z + nu_t(i));
    }
  }
  for (int lane = 0; lane < Index::kCount; ++lane) {
    for (int n = 0; n < kRates; ++n) rates_[n] = std::max<double>(rates_[n], largest[n][lane]);
    if (undefined[lane] != 0) rates_[0] = std::numeric_limits<double>::infinity();
  }
}

template <class Real>
double MovingFrame<Real>::relief(Shift shift, int wave) const {
  return (wave % 2 == 0 ? 1 : -1) * weight_x_ * shift.x + (wave < 2 ? 1 : -1) * weight_z_ * shift.z;
}

// A grid that outruns the flow sets a shortest step too.
template <class Real>
double MovingFrame<Real>::longest_step(Shift shift, double longest) const {
  double shortest = 0;
  for (int wave = 0; wave < kWaves; ++wave) {
    const double room = courant_limit_ + relief(shift, wave), rate = rates_[wave];
    if (rate > 0) longest = std::min(longest, room / rate);
    if (rate <= 0 && room < 0) shortest = std::max(shortest, room / -std::abs(rate));
  }
  return longest >= shortest ? longest : 0;
}

template <class Real>
Shift MovingFrame<Real>::shift_for(double dt) const {
  return std::ranges::min(shifts_, {}, [&](Shift shift) {
    double courant = 0;
    for (int wave = 0; wave < kWaves; ++wave)
      courant = std::max(courant, rates_[wave] * dt - relief(shift, wave));
    return courant;
  });
}

template <class Real>
Planar MovingFrame<Real>::speed(Shift shift, double dt) const {
  return {shift.x * block_.grid.x.width(0) / dt, shift.z * block_.grid.z.width(0) / dt};
}

template <class Real>
void MovingFrame<Real>::hand_back(Velocity<Real>& velocity, Shift shift) {
  const During during(Phase::kMomentum);
  const int nx = block_.nx, nz = block_.nz, across = (shift.z % nz + nz) % nz;
  if (!block_.ranks.wraps_x())
    halo_.fill_x({&velocity.u, &velocity.v, &velocity.w}, {0, block_.ny});
  for (Field<Real>* field : velocity.components()) {
    for (int j = 0; j < block_.ny; ++j) {
      for (int k = 0; k < nz; ++k) {
        Real* row = field->row(j, k);
        Real* target = across == 0 ? row : plane_.row(0, (k + across) % nz);
        std::memmove(target, row - shift.x, nx * sizeof(Real));
      }
      for (int k = 0; k < nz && across != 0; ++k)
        std::copy_n(plane_.row(0, k), nx, field->row(j, k));
    }
  }
}

template class MovingFrame<float>;
template class MovingFrame<double>;

}  // namespace wmles
