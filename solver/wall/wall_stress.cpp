#include "solver/wall/wall_stress.hpp"

#include <cmath>
#include <utility>

#include "solver/mesh/halo.hpp"

namespace wmles {

template <class Real>
WallStress<Real>::Wall::Wall(const Block<Real>& block, Side wall_side)
    : side(wall_side),
      sampler(block, side),
      sample(block.nx, 2, block.nz),
      conditions(block.nx, kFaceConditions, block.nz),
      drag(block.nx, 1, block.nz),
      stress(block.nx, 2, block.nz) {}

template <class Real>
WallStress<Real>::WallStress(const Block<Real>& block, const Settings& settings)
    : block_(block),
      model_(make_wall_model(settings)),
      viscosity_(settings.flow.viscosity),
      least_speed_(static_cast<Real>(1e-10 * settings.scales.velocity)),
      greatest_speed_(static_cast<Real>(1e4 * settings.scales.velocity)),
      filter_time_(settings.wall.filter_time),
      unfiltered_(block.nx, 2, block.nz),
      averager_(block),
      mean_(Profiles(block).stations(), wall_count(block.ranks)),
      outside_range_(mean_.stations()) {
  for (auto* row : {&speed_, &height_, &pressure_gradient_, &gradient_along_flow_}) {
    row->resize(block.nx + 1);
  }
  if (model_ && settings.wall.shape_factor == ShapeFactorSource::kLocal)
    faces_.emplace(block, settings);
  const double drag = settings.wall.model == kNoSlip ? viscosity_ / block.grid.y.centre(0) : 0;
  for (int side = 0; side < wall_count(block.ranks); ++side) {
    Wall& wall = walls_.emplace_back(block, static_cast<Side>(side));
    std::fill_n(wall.drag.plane(0), wall.drag.plane_stride(), static_cast<Real>(drag));
  }
}

template <class Real>
void WallStress<Real>::set_conditions(const RunningMean<Real>& mean) {
  const During during(Phase::kWallModel);
  const std::vector<LocalLayer>& stations = mean.stations();
  const auto fill = [&](Real* row, double WallConditions::*condition) {
    for (int i = 0; i <= block_.nx; ++i) {
      row[i] = stations[mean_.station_of(block_.ranks.x.begin + i)].conditions.*condition;
    }
  };
  fill(height_.data(), &WallConditions::height);
  fill(pressure_gradient_.data(), &WallConditions::pressure_gradient);
  for (int s = 0; s < mean_.stations(); ++s)
    outside_range_[s] = !faces_ && stations[s].wall.outside_range;
  for (Wall& wall : walls_) {
    wall.sampler.set_heights(stations);
    for (int k = 0; k < (faces_ ? block_.nz : 1); ++k) {
      fill(wall.conditions.row(kShapeFactor, k), &WallConditions::shape_factor);
      fill(wall.conditions.row(kThickness, k), &WallConditions::thickness);
      fill(wall.conditions.row(kDisplacementThickness, k), &WallConditions::displacement_thickness);
    }
    if (faces_) faces_->analyse(mean, wall.side, wall.conditions, outside_range_);
  }
  if (faces_) block_.ranks.world.sum(outside_range_);
}

template <class Real>
void WallStress<Real>::filter_sample(Wall& wall, Real weight) const {
  const Real* fresh = unfiltered_.plane(0);
  Real* filtered = wall.sample.plane(0);
  const std::ptrdiff_t count = 2 * unfiltered_.plane_stride();
#pragma omp simd
  for (std::ptrdiff_t n = 0; n < count; ++n) filtered[n] += weight * (fresh[n] - filtered[n]);
}

template <class Real>
void WallStress<Real>::update(const Velocity<Real>& velocity, double elapsed) {
  const During during(Phase::kWallModel);
  averaged_ = false;
  for (Wall& wall : walls_) {
    wall.sampler.sample(velocity, filter_started_ ? unfiltered_ : wall.sample);
    if (filter_started_ && touches(wall.side))
      filter_sample(wall, -std::expm1(-elapsed / filter_time_));
  }
  filter_started_ = filter_time_ > 0;
  for (Wall& wall : walls_) {
    if (!touches(wall.side)) continue;
    if (model_) {
      for (int k = 0; k < block_.nz; ++k) vectorised([&] { solve_row(wall, k); });
      Halo<Real>::fill_z(wall.drag, {0, 1});
    }
    vectorised([&] { distribute(wall); });
  }
}

template <class Real>
void WallStress<Real>::solve_row(Wall& wall, int k) {
  const bool wraps = block_.ranks.wraps_x();
  const int faces = block_.nx + (wraps ? 0 : 1);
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
  const auto condition = [&](FaceCondition which) {
    return wall.conditions.row(which, faces_ ? k : 0);
  };
  model_->stress(WallBatch<Real>{.count = static_cast<std::size_t>(faces),
                                 .viscosity = viscosity_,
                                 .speed = speed,
                                 .height = height_.data(),
                                 .shape_factor = condition(kShapeFactor),
                                 .thickness = condition(kThickness),
                                 .pressure_gradient = along_flow,
                                 .displacement_thickness = condition(kDisplacementThickness)},
                 drag);
#pragma omp simd
  for (int i = 0; i < faces; ++i) drag[i] /= speed[i];
  if (wraps) drag[faces] = drag[0];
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
  if (std::exchange(averaged_, true)) return mean_;
  const During during(Phase::kStatistics);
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

template <class Real>
std::array<double, 4> WallStress<Real>::describe_face(const Wall& wall, int k, int i) const {
  const auto u = wall.sample.around(0, k), w = wall.sample.around(1, k);
  const double u_m = (u(i - 1) + u(i)) / 2, w_m = (w(i, 0, -1) + w(i)) / 2;
  const double drag = wall.drag.row(0, k)[i];
  const double speed = std::max<double>(std::hypot(u_m, w_m), least_speed_);
  const auto condition = [&](FaceCondition which) {
    return wall.conditions.row(which, faces_ ? k : 0)[i];
  };
  WallConditions conditions;
  conditions.viscosity = viscosity_;
  conditions.height = height_[i];
  conditions.shape_factor = condition(kShapeFactor);
  conditions.thickness = condition(kThickness);
  conditions.pressure_gradient = pressure_gradient_[i] * u_m / speed;
  conditions.displacement_thickness = condition(kDisplacementThickness);
  return {drag * u_m, drag * w_m, conditions.shape_factor,
          model_ ? model_->solve(speed, conditions).damping_length : 0};
}

template <class Real>
void WallStress<Real>::show(const Viewer& view) const {
  constexpr std::array kNames = {"stress_x", "stress_z", "shape_factor", "damping_length"};
  const int nx = block_.nx, nz = block_.nz;
  std::array<std::vector<double>, kNames.size()> maps;
  int own_walls = 0;
  for (const Wall& wall : walls_) {
    if (!touches(wall.side)) continue;
    ++own_walls;
    for (int k = 0; k < nz; ++k) {
      for (int i = 0; i < nx; ++i) {
        const auto values = describe_face(wall, k, i);
        for (std::size_t n = 0; n < maps.size(); ++n) maps[n].push_back(values[n]);
      }
    }
  }
  for (std::size_t n = 0; n < maps.size(); ++n) {
    maps[n].resize(walls_.size() * nz * nx);
    view(kNames[n],
         {.memory = maps[n].data(),
          .memory_shape = {std::ssize(walls_), nz, nx},
          .memory_start = {0, 0, 0},
          .whole_shape = {std::ssize(walls_), nz, block_.grid.x.cells()},
          .whole_start = {touches(kUpper) && !touches(kLower) ? 1 : 0, 0, block_.ranks.x.begin},
          .count = {own_walls, nz, nx}});
  }
}

template <class Real>
void WallStress<Real>::exchange_state(Archive& archive) {
  if (faces_) faces_->exchange_state(archive);
  if (filter_time_ == 0) return;
  archive.number("wall/filter_started", filter_started_);
  // With its ghosts, which neighbouring ranks hold alike.
  const int nz = block_.nz;
  for (Wall& wall : walls_) {
    archive.array(wall.side == kLower ? "wall/lower_sample" : "wall/upper_sample",
                  {.memory = wall.sample.plane(0),
                   .memory_shape = {2, nz + 2, wall.sample.row_stride()},
                   .memory_start = {0, 0, kGhostsX - 1},
                   .whole_shape = {2, nz + 2, block_.grid.x.cells() + 2},
                   .whole_start = {0, 0, block_.ranks.x.begin},
                   .count = {touches(wall.side) ? 2 : 0, nz + 2, block_.nx + 2}});
  }
}

template class WallStress<float>;
template class WallStress<double>;

}  // namespace wmles
