#pragma once

#include <memory>

#include "solver/layer/wall_pressure.hpp"
#include "solver/wall/closure_state.hpp"
#include "solver/wall/filtered_sample.hpp"

namespace wmles {

/// The boundary condition of the walls. It gives the closure its samples, and carries the stress to
/// the faces of u and w, where it replaces their flux through the wall.
template <class Real>
class WallStress {
 public:
  WallStress(const Block<Real>& block, const Settings& settings, const FaceConditions<Real>& layer);

  void set_heights(const RunningMean<Real>& mean);
  /// Solves every face, the time `elapsed` after the last call. Needs filled ghosts. All ranks call
  /// it together.
  void update(const Velocity<Real>& velocity, const PerWall& wall_velocities, double time,
              double elapsed);
  /// The next update starts the closure anew, and perhaps the filter too.
  void forget(bool with_filter);
  /// Why the closure has failed on this rank; empty if it has not.
  const std::string& failure() const { return failure_; }
  /// To be given each stage's gradient. The projection need feed it only if `wants_pressure`.
  WallPressure<Real>& pressure() { return pressure_; }
  bool wants_pressure() const { return closure_->memory().local_gradient; }
  /// How often it has been updated.
  std::int64_t updates() const { return updates_; }

  // The rest is for the ranks that touch the wall.

  /// Rows of the stress under the faces of u and of w.
  const Real* along_x(Side side, int k) const { return walls_[side].stress.row(0, k); }
  const Real* along_z(Side side, int k) const { return walls_[side].stress.row(1, k); }

  /// The stress along x (0) or z (1) at the centres of a row of faces, as a function of i.
  auto at_centres(Side side, int component, int k) const {
    const Wall& wall = walls_[side];
    return [velocity = wall.velocity.row(component, k), drag = wall.parts.row(kDrag, k),
            rest = wall.parts.row(kAlongX + component, k)](int i) {
      return drag[i] * velocity[i] + rest[i];
    };
  }
  /// What the closure has last been given.
  FaceRow<Real> faces(Side side, int k) const { return faces(walls_[side], k, block_.nx); }
  void damping_length(Side side, int k, double* lengths) const {
    closure_->damping_length(faces(walls_[side], k, block_.nx), lengths);
  }

  void exchange_state(Archive& archive);
  /// The part of it that another grid can take over.
  void exchange_closure_state(Archive& archive);

 private:
  enum Part { kDrag, kAlongX, kAlongZ, kParts };

  struct Wall {
    Side side;
    FilteredSample<Real> sample;
    ClosureState<Real> state;
    Field<Real> velocity;  ///< u, w and the transpiration at the centres of the faces
    Field<Real> parts;     ///< of the stress there
    Field<Real> stress;
  };

  /// The last face of u needs the stress beyond it, which costs less to solve than to fetch.
  int solved_faces() const { return block_.nx + (block_.ranks.wraps_x() ? 0 : 1); }
  FaceRow<Real> faces(const Wall& wall, int k, int count) const;
  void centre_velocity(Wall& wall) const;
  void take_transpiration(Wall& wall, const Field<Real>& v) const;
  void advance_state(Wall& wall, Planar wall_velocity, double elapsed);
  void solve(Wall& wall);
  void distribute(Wall& wall) const;

  const Block<Real>& block_;
  const Settings::Wall& settings_;
  double flow_speed_;
  const FaceConditions<Real>& layer_;
  std::unique_ptr<WallClosure<Real>> closure_;
  WallPressure<Real> pressure_;
  std::vector<Wall> walls_;
  std::string failure_;
  bool filter_started_ = false;
  bool state_started_ = false;
  std::int64_t updates_ = 0;
};

}  // namespace wmles
