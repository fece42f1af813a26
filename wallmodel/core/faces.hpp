// Wall faces, alone and in batches.
#pragma once

#include <cstddef>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// Below this Reynolds number the flow is taken as at rest, or laminar, with no iteration.
constexpr double kCreepingReynolds = 1e-20;

inline double matching_reynolds(double speed, const WallConditions& conditions) {
  return speed * conditions.height / conditions.viscosity;
}

/// The conditions above one face of a batch.
template <class Real>
WallConditions conditions_of(const WallBatch<Real>& faces, std::size_t face) {
  const auto read = [face](const Real* values) { return values != nullptr ? values[face] : 0; };
  return {faces.height[face],
          faces.viscosity,
          read(faces.shape_factor),
          read(faces.thickness),
          read(faces.pressure_gradient),
          read(faces.displacement_thickness),
          read(faces.roughness),
          read(faces.transpiration)};
}

/// One face as a batch.
inline WallBatch<double> batch_of(const double& speed, const WallConditions& face) {
  return {1,
          face.viscosity,
          &speed,
          &face.height,
          &face.shape_factor,
          &face.thickness,
          &face.pressure_gradient,
          &face.displacement_thickness,
          &face.roughness,
          &face.transpiration};
}

/// An array from the face `first` on; null stays null.
template <class Value>
Value* onward(Value* values, std::size_t first) {
  return values != nullptr ? values + first : nullptr;
}

/// `count` faces of a batch, from `first` on.
template <class Real>
WallBatch<Real> slice(const WallBatch<Real>& faces, std::size_t first, std::size_t count) {
  const auto from = [first](const Real* values) { return onward(values, first); };
  return {count,
          faces.viscosity,
          from(faces.speed),
          from(faces.height),
          from(faces.shape_factor),
          from(faces.thickness),
          from(faces.pressure_gradient),
          from(faces.displacement_thickness),
          from(faces.roughness),
          from(faces.transpiration)};
}

}  // namespace wmles::wall
