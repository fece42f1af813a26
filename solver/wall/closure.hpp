#pragma once

#include "solver/layer/face_conditions.hpp"

namespace wmles {

/// One row of wall faces, with each value at the centre of a face.
template <class Real>
struct FaceRow {
  int count;
  /// The velocity at the matching height, relative to the wall.
  const Real *u, *w;
  LayerRow<Real> layer;
  /// The closure's own values: state(i, n) is value n of face i.
  Stencil<Real> state;
  /// The pressure gradient over the last stage, for `advance` alone: what drives a channel, and the
  /// whole gradient at each face if the closure asks for it.
  Planar uniform_gradient;
  const Real *local_gradient_x, *local_gradient_z;
  const Real* transpiration = nullptr;  ///< into the fluid; null on a solid wall
};

/// The force of the fluid on each face is the vector (x, z), plus `drag` times the sampled
/// velocity. A drag is carried to the faces of u and w with the velocity that lies on them, so it
/// damps the shortest waves too. What a closure does not set stays 0.
template <class Real>
struct StressRow {
  Real *drag, *x, *z;
};

/// Where a closure leaves its next state: next(i, n) is value n of face i.
template <class Real>
struct StateRow {
  Real* row;
  std::ptrdiff_t stride;

  Real& operator()(std::ptrdiff_t i, int n = 0) const { return row[n * stride + i]; }
};

/// Samples in, a stress vector out.
template <class Real>
class WallClosure {
 public:
  virtual ~WallClosure() = default;

  /// The state of each face goes into checkpoints, and is interpolated onto another grid.
  virtual WallMemory memory() const { return {}; }

  /// Gives the state of faces that have no past.
  virtual void start(const FaceRow<Real>& /*faces*/, StateRow<Real> /*next*/) {}
  /// Moves the state on by the time `elapsed`, in place.
  virtual void advance(const FaceRow<Real>& /*faces*/, double /*elapsed*/,
                       StateRow<Real> /*next*/) {}

  /// Follows `start` or `advance` on all rows of this rank's walls, for a closure that takes them
  /// together. If it cannot, it says why in `failure`, and is not asked while that stands.
  virtual void complete(double /*time*/, std::string& /*failure*/) {}

  /// Depends on `faces` alone, so that a restart finds the same stress.
  virtual void stress(const FaceRow<Real>& faces, StressRow<Real> stress) = 0;

  /// A+ of each face, for output.
  virtual void damping_length(const FaceRow<Real>& /*faces*/, double* /*lengths*/) {}
};

}  // namespace wmles
