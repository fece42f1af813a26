#pragma once

#include "solver/core/views.hpp"
#include "solver/layer/face_layers.hpp"
#include "solver/wall/sampler.hpp"

namespace wmles {

/// The shear stress on every wall face. It points along the sampled velocity, and replaces the flux
/// of u and w through the wall. No-slip and free-slip walls are the same with a constant drag.
template <class Real>
class WallStress {
 public:
  WallStress(const Block<Real>& block, const Settings& settings);

  /// Takes a sample for the layer over each face, where that is kept.
  void follow(const Velocity<Real>& velocity, double weight) {
    const During during(Phase::kWallModel);
    if (faces_) faces_->filter(velocity, weight);
  }
  /// All ranks call these two together.
  void set_conditions(const RunningMean<Real>& mean);
  /// Solves every face, the time `elapsed` after the last call. Needs filled ghosts.
  void update(const Velocity<Real>& velocity, double elapsed);

  bool touches(Side side) const { return touches_wall(block_.ranks, side); }
  /// Rows of the stress under the faces of u and of w.
  const Real* along_x(Side side, int k) const { return walls_[side].stress.row(0, k); }
  const Real* along_z(Side side, int k) const { return walls_[side].stress.row(1, k); }

  /// The mean streamwise stress at each station, with a column for each wall. All ranks call it.
  const Profiles& average();
  /// The share of the faces at each station whose conditions the model was not calibrated for.
  const std::vector<double>& outside_range() const { return outside_range_; }

  /// Passes maps of the stress, H and A+.
  void show(const Viewer& view) const;
  void exchange_state(Archive& archive);

 private:
  struct Wall {
    Wall(const Block<Real>& block, Side wall_side);

    Side side;
    Sampler<Real> sampler;
    Field<Real> sample;  ///< after the time filter, if there is one
    Field<Real> conditions;
    Field<Real> drag;  ///< stress over speed, at the centres of the faces
    Field<Real> stress;
  };

  /// Stress along x and along z, H and A+, at the centre of one face.
  std::array<double, 4> describe_face(const Wall& wall, int k, int i) const;
  void filter_sample(Wall& wall, Real weight) const;
  void solve_row(Wall& wall, int k);
  void distribute(Wall& wall) const;

  const Block<Real>& block_;
  std::optional<WallModel> model_;
  double viscosity_;
  Real least_speed_;
  Real greatest_speed_;
  double filter_time_;
  bool filter_started_ = false;
  Field<Real> unfiltered_;
  std::optional<FaceLayers<Real>> faces_;
  std::vector<Wall> walls_;
  // One value for each face of a row, and for the ghost after it.
  AlignedVector<Real> speed_, height_, pressure_gradient_, gradient_along_flow_;
  Averager<Real> averager_;
  Profiles mean_;
  bool averaged_ = false;  ///< since the last update
  std::vector<double> outside_range_;
};

}  // namespace wmles
