#include "solver/transport/step_limit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/core/errors.hpp"
#include "solver/core/runge_kutta.hpp"
#include "solver/mesh/row_loop.hpp"
#include "solver/transport/mean_advection.hpp"

namespace wmles {
namespace {

/// What walls and forces may add to the speed that a flow starts with.
double added_speed(const Settings& settings) {
  constexpr int kSamples = 100;
  const bool unchecked = settings.wall.model == kFreeSlip || settings.is_unsteady();
  double speed = 0;
  for (int n = 0; n <= kSamples; ++n) {
    const double time = settings.time.end * n / kSamples;
    const auto [lower, upper] = settings.wall_velocities(time);
    const double gain = unchecked ? settings.push(time).norm() * settings.time.end : 0;
    speed = std::max(speed, gain + std::max(lower.norm(), upper.norm()));
  }
  return speed;
}

}  // namespace

// With any scheme, waves are stable up to a Courant number of sqrt(3). Diffusion has eigenvalues up
// to 4 nu sum(1/width^2).
template <class Real>
StepLimit<Real>::StepLimit(const Block<Real>& block, const Settings& settings)
    : block_(block),
      viscosity_(static_cast<Real>(settings.flow.viscosity)),
      per_cfl_(static_cast<Real>(std::numbers::sqrt3 /
                                 runge_kutta(settings.time.scheme).wave_limit / settings.time.cfl)),
      weight_x_(static_cast<Real>(CentralDifference::of(settings.solver.advection).courant_weight)),
      weight_z_(static_cast<Real>(spanwise_courant_weight(settings))),
      of_diffusion_(static_cast<Real>(4 / runge_kutta(settings.time.scheme).decay_limit)),
      largest_(block.nx) {
  const double speed = settings.scales.velocity;
  const Grid& grid = block.grid;
  const double finest = std::min({grid.x.width(0), grid.y.width(0), grid.z.width(0)});
  least_rate_ = per_cfl_ * weight_x_ * speed / grid.x.length() * grid.x.cells() / 2;
  absurd_rate_ =
      300 * (per_cfl_ * (speed + added_speed(settings)) / finest + viscosity_ / (finest * finest));
}

template <class Real>
double StepLimit<Real>::operator()(const Velocity<Real>& velocity,
                                   const SubgridStress<Real>& subgrid) {
  double own_rate = least_rate_;
  double x = 0, y = 0;
  for (int j = 0; j < block_.ny; ++j) {
    const double rate = vectorised([&] { return plane_rate(velocity, subgrid, j); });
    if (rate <= own_rate) continue;
    own_rate = rate;
    const auto i = std::find(largest_.begin(), largest_.end(), rate) - largest_.begin();
    x = block_.grid.x.centre(block_.ranks.x.begin + static_cast<int>(i));
    y = block_.grid.y.centre(block_.ranks.y.begin + j);
  }
  const Communicator& world = block_.ranks.world;
  const double rate = world.maximum(own_rate);
  if (rate < absurd_rate_) return 1 / rate;

  const std::string place = fmt::format("the solution diverged near x = {:.4g}, y = {:.4g}", x, y);
  throw DivergenceError(world.any_text(own_rate == rate ? place : ""));
}

template <class Real>
double StepLimit<Real>::plane_rate(const Velocity<Real>& velocity,
                                   const SubgridStress<Real>& subgrid, int j) {
  const Field<Real>& eddy_viscosity = subgrid.eddy_viscosity;
  const Real* ratio = subgrid.hyperviscosity.ratio();
  constexpr Real kInfinity = std::numeric_limits<Real>::infinity();
  const int nx = block_.nx;
  const Real* per_dx = block_.x.per_width.data();
  const Real per_dy = block_.y.per_width[j], per_dz = block_.per_dz;
  const Real nu = viscosity_, per_cfl = per_cfl_, weight_x = weight_x_,
             of_diffusion = of_diffusion_;
  const Real weighted_z = weight_z_ * per_dz;
  Real* largest = largest_.data();
  std::fill_n(largest, nx, Real{0});
  for (int k = 0; k < block_.nz; ++k) {
    const Real *u = velocity.u.row(j, k), *v = velocity.v.row(j, k), *w = velocity.w.row(j, k);
    const Real* nu_t = eddy_viscosity.row(j, k);
    const Ahead<Real, 4> ahead{velocity.u.row(j, k + 1), velocity.v.row(j, k + 1),
                               velocity.w.row(j, k + 1), eddy_viscosity.row(j, k + 1)};
    for_each_cell(nx, ahead, [&](std::ptrdiff_t i) {
      const Real advection = weight_x * std::abs(u[i]) * per_dx[i] + std::abs(v[i]) * per_dy +
                             std::abs(w[i]) * weighted_z;
      const Real diffusion =
          (nu + nu_t[i]) * (per_dx[i] * per_dx[i] + (per_dy * per_dy + per_dz * per_dz)) +
          ratio[i] * nu_t[i] * (4 * per_dy * per_dy);
      const Real sum = per_cfl * advection + of_diffusion * diffusion;
      const Real rate = sum < kInfinity ? sum : kInfinity;  // NaN too
      largest[i] = rate > largest[i] ? rate : largest[i];
    });
  }
  return *std::max_element(largest, largest + nx);
}

template class StepLimit<float>;
template class StepLimit<double>;

}  // namespace wmles
