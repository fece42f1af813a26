#include "wallmodel/api/shear.hpp"

#include <algorithm>

#include "wallmodel/dynamics/drag.hpp"

namespace wmles::wall {
namespace {

template <class Real>
WallFlow<Real> block_of(const WallFlow<Real>& faces, std::size_t first) {
  return {slice(faces.layer, first, std::min(kMostFaces, faces.layer.count - first)),
          faces.u + first, faces.w + first, onward(faces.pressure_gradient_x, first),
          onward(faces.pressure_gradient_z, first)};
}

}  // namespace

template <class Real>
void advance(const Law& law, const WallFlow<Real>& faces, double elapsed, State<Real> state) {
  for (std::size_t first = 0; first < faces.layer.count; first += kMostFaces)
    law.dynamics()->advance(block_of(faces, first), elapsed, {state.values + first, state.stride});
}

template <class Real>
void shear(const Law& law, const WallFlow<Real>& faces, State<const Real> state, Shear<Real> out) {
  std::array<Real, kMostFaces> own_drag;
  for (std::size_t first = 0; first < faces.layer.count; first += kMostFaces) {
    const WallFlow<Real> block = block_of(faces, first);
    const std::size_t count = block.layer.count;
    const Shear<Real> part{out.drag != nullptr ? out.drag + first : own_drag.data(), out.x + first,
                           out.z + first};
    if (const Dynamics* dynamics = law.dynamics()) {
      dynamics->shear(block, {onward(state.values, first), state.stride}, part);
    } else {
      const Real* dp_dx = law.inputs().pressure_gradient ? block.pressure_gradient_x : nullptr;
      find_drag(law, block, dp_dx, block.pressure_gradient_z, part.drag);
      std::fill_n(part.x, count, Real{0});
      std::fill_n(part.z, count, Real{0});
    }
    for (std::size_t i = 0; out.drag == nullptr && i < count; ++i) {
      part.x[i] += part.drag[i] * block.u[i];
      part.z[i] += part.drag[i] * block.w[i];
    }
  }
}

template void advance(const Law&, const WallFlow<float>&, double, State<float>);
template void advance(const Law&, const WallFlow<double>&, double, State<double>);
template void shear(const Law&, const WallFlow<float>&, State<const float>, Shear<float>);
template void shear(const Law&, const WallFlow<double>&, State<const double>, Shear<double>);

}  // namespace wmles::wall
