#include "solver/heat/wall_heat.hpp"

#include "solver/heat/temperature.hpp"

namespace wmles {
namespace {

/// Of the way to the wall's temperature, that the wall may take its cell in one update. A model
/// samples further out, and knows nothing of that cell. A resolved wall never asks for more.
constexpr double kGreatestShare = 2.0 / 3;

}  // namespace

template <class Real>
WallHeat<Real>::WallHeat(const Block<Real>& block, const Settings& settings,
                         const WallStress<Real>& stress)
    : block_(block),
      settings_(settings),
      stress_(stress),
      speed_(block.nx),
      gradient_(speed_),
      zeros_(speed_) {
  const Settings::Heat& heat = settings.heat;
  if (const auto law = make_wall_model(settings)) model_.emplace(*law, heat.prandtl);
  for (int n = 0; n < block.ranks.walls; ++n) {
    const auto side = static_cast<Side>(n);
    const WallCurve& curve = heat.wall_flux[n] ? heat.wall_flux[n] : heat.wall_temperature[n];
    walls_.push_back(
        {side, {block, side}, {}, block.make_sheets(1, side), block.make_sheets(kValues, side)});
    for (const int cell : block.ranks.x.each())
      walls_.back().given.push_back(curve(block.grid.x.centre(cell)));
  }
}

template <class Real>
void WallHeat<Real>::set_heights(const Layers& stations) {
  for (Wall& wall : walls_) wall.sampler.set_heights(stations);
}

template <class Real>
void WallHeat<Real>::find_conductance() {
  for (Wall& wall : walls_) {
    for (int k = 0; k < block_.nz && block_.ranks.touches(wall.side); ++k) {
      Real* conductance = wall.values.row(kConductance, k);
      if (model_) {
        solve_model(stress_.faces(wall.side, k), conductance);
      } else {
        std::fill_n(conductance, block_.nx, settings_.diffusivity() / block_.grid.y.centre(0));
      }
    }
  }
}

template <class Real>
void WallHeat<Real>::solve_model(const FaceRow<Real>& faces, Real* conductance) {
  const LayerRow<Real>& layer = faces.layer;
  Real *speed = speed_.data(), *gradient = gradient_.data();
  const std::size_t count = faces.count;
  const auto creeping = static_cast<Real>(1e-6 * settings_.flow.viscosity);
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) {
    const Real u = faces.u[i], w = faces.w[i];
    speed[i] = std::sqrt(u * u + w * w) + creeping / layer.height[i];
    gradient[i] = (layer.pressure_gradient_x[i] * u + layer.pressure_gradient_z[i] * w) / speed[i];
  }
  model_.value().template conductance<Real>(
      {count, settings_.flow.viscosity, speed, layer.height, layer.shape_factor, layer.thickness,
       gradient, layer.displacement_thickness, layer.roughness, faces.transpiration},
      conductance);
}

template <class Real>
void WallHeat<Real>::begin_step(double duration) {
  step_ = duration;
  for (Wall& wall : walls_) {
    if (block_.ranks.touches(wall.side))
      std::fill(wall.values.plane(kFlux), wall.values.plane(kValues), 0);
  }
}

template <class Real>
void WallHeat<Real>::update(const Field<Real>& temperature, double dt) {
  for (Wall& wall : walls_) {
    wall.sampler.sample({&temperature}, wall.sample);
    for (int k = 0; k < block_.nz && block_.ranks.touches(wall.side); ++k)
      update_row(wall, temperature, k, dt);
  }
}

template <class Real>
void WallHeat<Real>::update_row(Wall& wall, const Field<Real>& temperature, int k, double dt) {
  const Real *sample = wall.sample.row(0, k), *conductance = wall.values.row(kConductance, k);
  const Real* cell = temperature.row(wall.side == kLower ? 0 : block_.ny - 1, k);
  const Real* blowing =
      settings_.wall.permeable() ? stress_.faces(wall.side, k).transpiration : zeros_.data();
  const Real* given = wall.given.data();
  Real *gain = wall.values.row(kGain, k), *flux = wall.values.row(kFlux, k),
       *own = wall.values.row(kTemperature, k);
  const auto fastest = static_cast<Real>(kGreatestShare * block_.grid.y.width(0) / dt);
  const auto weight = static_cast<Real>(dt / step_);
  const int nx = block_.nx;
  if (settings_.heat.wall_flux[0]) {
    for (int i = 0; i < nx; ++i) {
      gain[i] = flux[i] = given[i];
      own[i] += weight * (sample[i] + given[i] / conductance[i]);
    }
    return;
  }
#pragma omp simd
  for (int i = 0; i < nx; ++i) {
    const Real gap = given[i] - cell[i],
               wanted = conductance[i] * (given[i] - sample[i]) + blowing[i] * gap;
    gain[i] = least_of_one_sign(wanted, wanted, fastest * gap);
    flux[i] += weight * gain[i];
    own[i] = given[i];
  }
}

template <class Real>
void WallHeat<Real>::note_advection(const Field<Real>& temperature, const Field<Real>& v,
                                    double dt) {
  const auto weight = static_cast<Real>(dt / step_);
  for (Wall& wall : walls_) {
    for (int k = 0; k < block_.nz && settings_.wall.permeable() && block_.ranks.touches(wall.side);
         ++k) {
      const Real* cell = temperature.row(wall.side == kLower ? 0 : block_.ny - 1, k);
      const auto blowing = block_.through_wall(v, wall.side, k);
      Real* flux = wall.values.row(kFlux, k);
      for (int i = 0; i < block_.nx; ++i)
        flux[i] -= weight * blowing(i) * (wall.given[i] - cell[i]);
    }
  }
}

template class WallHeat<float>;
template class WallHeat<double>;

}  // namespace wmles
