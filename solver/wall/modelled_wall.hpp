#pragma once

#include <cmath>
#include <limits>

#include "numerics/vector_math.hpp"
#include "solver/wall/closure.hpp"

namespace wmles {

/// Any law of the wall-model library. The state of a dynamic law is its own, and then the pressure
/// gradient that it was last given, which a restart could not find again. The others have no state,
/// and take the layer's mean gradient.
template <class Real>
class ModelledWall final : public WallClosure<Real> {
 public:
  ModelledWall(const Block<Real>& block, const Settings& settings)
      : law_(make_wall_model(settings).value()),
        memory_(law_.memory()),
        viscosity_(settings.flow.viscosity),
        homogeneous_(settings.homogeneous_x()),
        greatest_speed_(static_cast<Real>(1e4 * settings.scales.velocity)),
        velocity_(block.nx, 2, 1) {}

  WallMemory memory() const override {
    WallMemory whole = memory_;
    if (law_.is_dynamic()) whole.size += 2;
    return whole;
  }

  void start(const FaceRow<Real>& faces, StateRow<Real> next) override {
    keep_gradient(faces, next, faces.layer.pressure_gradient_x, faces.layer.pressure_gradient_z);
    law_.advance(flow(faces), std::numeric_limits<double>::infinity(), next.row, next.stride);
  }

  void advance(const FaceRow<Real>& faces, double elapsed, StateRow<Real> next) override {
    if (memory_.local_gradient) {
      keep_gradient(faces, next, faces.local_gradient_x, faces.local_gradient_z);
    } else if (homogeneous_) {
      std::fill_n(&next(0, memory_.size), faces.count, faces.uniform_gradient.x);
      std::fill_n(&next(0, memory_.size + 1), faces.count, faces.uniform_gradient.z);
    } else {  // a developing layer's mean gradient changes only as its estimate settles
      return start(faces, next);
    }
    law_.advance(flow(faces), elapsed, next.row, next.stride);
  }

  void stress(const FaceRow<Real>& faces, StressRow<Real> stress) override {
    law_.shear(flow(faces), faces.state.row, faces.state.plane_stride, stress.x, stress.z,
               stress.drag);
  }

  void damping_length(const FaceRow<Real>& faces, double* lengths) override {
    const LayerRow<Real>& layer = faces.layer;
    const WallFlow<Real> sample = flow(faces);
    for (int i = 0; i < faces.count; ++i) {
      const double u = sample.u[i], w = sample.w[i], speed = std::hypot(u, w);
      const double work = layer.pressure_gradient_x[i] * u + layer.pressure_gradient_z[i] * w;
      const WallConditions face{.height = layer.height[i],
                                .viscosity = viscosity_,
                                .shape_factor = layer.shape_factor[i],
                                .thickness = layer.thickness[i],
                                .pressure_gradient = speed > 0 ? work / speed : 0,
                                .displacement_thickness = layer.displacement_thickness[i],
                                .roughness = layer.roughness != nullptr ? layer.roughness[i] : 0};
      lengths[i] = law_.solve(speed, face).damping_length;
    }
  }

 private:
  // The bounds, which take NaN too, let a run that has blown up reach the end of the step, where
  // all ranks find out together.
  void keep_gradient(const FaceRow<Real>& faces, StateRow<Real> next, const Real* x,
                     const Real* z) const {
    const Real* height = faces.layer.height;
    const int size = memory_.size;
    for (int i = 0; i < faces.count; ++i) {
      const Real bound = greatest_speed_ * greatest_speed_ / height[i];
      next(i, size) = held(x[i], -bound, bound);
      next(i, size + 1) = held(z[i], -bound, bound);
    }
  }

  WallFlow<Real> flow(const FaceRow<Real>& faces) {
    Real *u = velocity_.row(0, 0), *w = velocity_.row(1, 0);
    const Real bound = greatest_speed_;
    const int count = faces.count;
#pragma omp simd
    for (int i = 0; i < count; ++i)
      u[i] = held(faces.u[i], -bound, bound), w[i] = held(faces.w[i], -bound, bound);
    const auto gradient = [&](int component, const Real* mean) {
      return law_.is_dynamic()
                 ? faces.state.row + (memory_.size + component) * faces.state.plane_stride
                 : mean;
    };
    return {{.count = static_cast<std::size_t>(count),
             .viscosity = viscosity_,
             .height = faces.layer.height,
             .shape_factor = faces.layer.shape_factor,
             .thickness = faces.layer.thickness,
             .displacement_thickness = faces.layer.displacement_thickness,
             .roughness = faces.layer.roughness,
             .transpiration = faces.transpiration},
            u,
            w,
            gradient(0, faces.layer.pressure_gradient_x),
            gradient(1, faces.layer.pressure_gradient_z)};
  }

  WallModel law_;
  WallMemory memory_;
  double viscosity_;
  bool homogeneous_;
  Real greatest_speed_;
  Field<Real> velocity_;
};

}  // namespace wmles
