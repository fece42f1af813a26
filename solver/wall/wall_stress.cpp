#include "solver/wall/wall_stress.hpp"

#include <cmath>

#include "solver/mesh/halo.hpp"
#include "solver/scales.hpp"

namespace wmles {

template <class Real>
WallStress<Real>::Wall::Wall(const Block<Real>& block, Side wall_side)
    : side(wall_side),
      sampler(block, side),
      sample(block.nx, 2, block.nz),
      drag(block.nx, 1, block.nz),
      stress(block.nx, 2, block.nz) {}

template <class Real>
WallStress<Real>::WallStress(const Block<Real>& block, const Settings& settings)
    : block_(block),
      model_(make_wall_model(settings)),
      viscosity_(settings.flow.viscosity),
      least_speed_(static_cast<Real>(1e-10 * estimate_scales(settings).velocity)),
      greatest_speed_(static_cast<Real>(1e4 * estimate_scales(settings).velocity)),
      averager_(block),
      mean_(Profiles(block).stations(), wall_count(block.ranks)),
      outside_range_(mean_.stations()) {
  for (auto* row : {&speed_, &height_, &shape_factor_, &thickness_, &displacement_thickness_,
                    &pressure_gradient_, &gradient_along_flow_}) {
    row->resize(block.nx + 1);
  }
  const double drag = settings.wall.model == kNoSlip ? viscosity_ / block.grid.y.centre(0) : 0;
  for (int side = 0; side < wall_count(block.ranks); ++side) {
    Wall& wall = walls_.emplace_back(block, static_cast<Side>(side));
    std::fill_n(wall.drag.plane(0), wall.drag.plane_stride(), static_cast<Real>(drag));
  }
}

template <class Real>
void WallStress<Real>::set_conditions(const std::vector<LocalLayer>& stations) {
  for (Wall& wall : walls_) wall.sampler.set_heights(stations);
  for (int s = 0; s < mean_.stations(); ++s) outside_range_[s] = stations[s].wall.outside_range;
  for (int i = 0; i <= block_.nx; ++i) {
    const WallConditions& here = stations[mean_.station_of(block_.ranks.x.begin + i)].conditions;
    height_[i] = here.height;
    shape_factor_[i] = here.shape_factor;
    thickness_[i] = here.thickness;
    displacement_thickness_[i] = here.displacement_thickness;
    pressure_gradient_[i] = here.pressure_gradient;
  }
}

template <class Real>
void WallStress<Real>::update(const Velocity<Real>& velocity) {
  for (Wall& wall : walls_) wall.sampler.sample(velocity, wall.sample);
  for (Wall& wall : walls_) {
    if (!touches(wall.side)) continue;
    if (model_) {
      for (int k = 0; k < block_.nz; ++k) solve_row(wall, k);
      Halo<Real>::fill_z(wall.drag, {0, 1});
    }
    distribute(wall);
  }
}

template <class Real>
void WallStress<Real>::solve_row(Wall& wall, int k) {
  const int faces = block_.nx + 1;
  const auto u = wall.sample.around(0, k), w = wall.sample.around(1, k);
  const Real least = least_speed_, greatest = greatest_speed_;
  const Real* gradient = pressure_gradient_.data();
  Real *speed = speed_.data(), *along_flow = gradient_along_flow_.data();
#pragma omp simd
  for (int i = 0; i < faces; ++i) {
    const Real u_m = (u(i - 1) + u(i)) / 2, w_m = (w(i, 0, -1) + w(i)) / 2;
    const Real magnitude = std::sqrt(u_m * u_m + w_m * w_m);
    // The lower bound gives a fluid at rest its laminar drag. The upper one, which takes NaN too,
    // lets a run that has blown up reach the end of the step, where all ranks find out together.
    const bool sane = magnitude < greatest;
    speed[i] = sane ? (magnitude > least ? magnitude : least) : greatest;
    along_flow[i] = sane ? gradient[i] * u_m / speed[i] : 0;
  }
  Real* drag = wall.drag.row(0, k);
  model_->stress(WallBatch<Real>{.count = static_cast<std::size_t>(faces),
                                 .viscosity = viscosity_,
                                 .speed = speed,
                                 .height = height_.data(),
                                 .shape_factor = shape_factor_.data(),
                                 .thickness = thickness_.data(),
                                 .pressure_gradient = along_flow,
                                 .displacement_thickness = displacement_thickness_.data()},
                 drag);
#pragma omp simd
  for (int i = 0; i < faces; ++i) drag[i] /= speed[i];
}

template <class Real>
void WallStress<Real>::distribute(Wall& wall) const {
  const int nx = block_.nx;
  for (int k = 0; k < block_.nz; ++k) {
    const auto u = wall.sample.around(0, k), w = wall.sample.around(1, k);
    const auto drag = wall.drag.around(0, k);
    Real *stress_x = wall.stress.row(0, k), *stress_z = wall.stress.row(1, k);
#pragma omp simd
    for (int i = 0; i < nx; ++i) {
      stress_x[i] = (drag(i) + drag(i + 1)) / 2 * u(i);
      stress_z[i] = (drag(i) + drag(i, 0, 1)) / 2 * w(i);
    }
  }
}

template <class Real>
const Profiles& WallStress<Real>::average() {
  mean_.clear();
  for (const Wall& wall : walls_) {
    if (!touches(wall.side)) continue;
    averager_.add_plane(mean_, wall.side, [&](int k) {
      return [u = wall.sample.around(0, k), drag = wall.drag.around(0, k)](int i) {
        return drag(i) * (u(i - 1) + u(i)) / 2;
      };
    });
  }
  block_.ranks.world.sum(mean_.values());
  return mean_;
}

template class WallStress<float>;
template class WallStress<double>;

}  // namespace wmles
