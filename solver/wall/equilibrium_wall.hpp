#pragma once

#include <cmath>

#include "solver/wall/closure.hpp"

namespace wmles {

/// Any law of the wall-model library: a stress along the sampled velocity, with no memory.
template <class Real>
class EquilibriumWall final : public WallClosure<Real> {
 public:
  EquilibriumWall(const Block<Real>& block, const Settings& settings)
      : law_(settings.wall.law, settings.wall.options),
        viscosity_(settings.flow.viscosity),
        least_speed_(static_cast<Real>(1e-10 * settings.scales.velocity)),
        greatest_speed_(static_cast<Real>(1e4 * settings.scales.velocity)),
        speed_(block.nx + 1),
        gradient_along_flow_(block.nx + 1) {}

  const WallModel& law() const { return law_; }

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    vectorised([&] {
      const WallBatch<Real> batch = along_flow(faces);
      Real* drag = stress.drag;
      law_.stress(batch, drag);
      const int count = faces.count;
#pragma omp simd
      for (int i = 0; i < count; ++i) drag[i] /= batch.speed[i];
    });
  }

  void damping_length(const FaceRow<Real>& faces, double* lengths) override {
    const WallBatch<Real> b = along_flow(faces);
    for (int i = 0; i < faces.count; ++i) {
      const WallConditions face{b.height[i],
                                viscosity_,
                                b.shape_factor[i],
                                b.thickness[i],
                                b.pressure_gradient[i],
                                b.displacement_thickness[i]};
      lengths[i] = law_.solve(b.speed[i], face).damping_length;
    }
  }

 private:
  WallBatch<Real> along_flow(const FaceRow<Real>& faces) {
    const LayerRow<Real>& layer = faces.layer;
    const Real *u = faces.u, *w = faces.w;
    const Real *dp_dx = layer.pressure_gradient_x, *dp_dz = layer.pressure_gradient_z;
    const Real least = least_speed_, greatest = greatest_speed_;
    Real *speed = speed_.data(), *gradient = gradient_along_flow_.data();
    const int count = faces.count;
#pragma omp simd
    for (int i = 0; i < count; ++i) {
      const Real magnitude = std::sqrt(u[i] * u[i] + w[i] * w[i]);
      const Real work = dp_dx[i] * u[i] + dp_dz[i] * w[i];
      // The lower bound gives a fluid at rest its laminar drag. The upper one, which takes NaN too,
      // lets a run that has blown up reach the end of the step, where all ranks find out together.
      const bool sane = magnitude < greatest;
      speed[i] = sane ? (magnitude > least ? magnitude : least) : greatest;
      gradient[i] = sane ? work / speed[i] : 0;
    }
    return {.count = static_cast<std::size_t>(count),
            .viscosity = viscosity_,
            .speed = speed,
            .height = layer.height,
            .shape_factor = layer.shape_factor,
            .thickness = layer.thickness,
            .pressure_gradient = gradient,
            .displacement_thickness = layer.displacement_thickness};
  }

  WallModel law_;
  double viscosity_;
  Real least_speed_;
  Real greatest_speed_;
  AlignedVector<Real> speed_, gradient_along_flow_;
};

}  // namespace wmles
