#pragma once

#include <array>
#include <cmath>

#include "numerics/vectorised.hpp"
#include "wallmodel/core/law.hpp"

namespace wmles::wall {

/// The stress of a steady law over the speed, for up to kMostFaces faces. The gradient may be null.
template <class Real>
void find_drag(const Law& law, const WallFlow<Real>& faces, const Real* dp_dx, const Real* dp_dz,
               Real* drag) {
  std::array<Real, kMostFaces> speed, gradient;
  const std::size_t count = faces.layer.count;
  const Real *u = faces.u, *w = faces.w, *height = faces.layer.height;
  const Real creeping = static_cast<Real>(1e-6 * faces.layer.viscosity);  // has the laminar drag
  vectorised([&] {
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i)
      speed[i] = std::sqrt(u[i] * u[i] + w[i] * w[i]) + creeping / height[i];
  });
  for (std::size_t i = 0; dp_dx != nullptr && i < count; ++i)
    gradient[i] = (dp_dx[i] * u[i] + dp_dz[i] * w[i]) / speed[i];
  WallBatch<Real> batch = faces.layer;
  batch.speed = speed.data();
  batch.pressure_gradient = dp_dx != nullptr ? gradient.data() : nullptr;
  law.stress(batch, drag);
#pragma omp simd
  for (std::size_t i = 0; i < count; ++i) drag[i] /= speed[i];
}

}  // namespace wmles::wall
