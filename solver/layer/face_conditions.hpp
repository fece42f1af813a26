#pragma once

#include "solver/layer/face_layers.hpp"

namespace wmles {

/// The layer over one row of wall faces, and over the ghost after it.
template <class Real>
struct LayerRow {
  const Real* height;  ///< the matching height
  const Real* shape_factor;
  const Real* thickness;
  const Real* displacement_thickness;
  const Real* pressure_gradient_x;
  const Real* pressure_gradient_z;
  const Real* roughness = nullptr;  ///< null on a smooth wall
};

/// Spreads what the running mean says of the layer over the wall faces. With
/// wall.shape_factor = "local", H and the thicknesses come from each face's own column instead.
template <class Real>
class FaceConditions {
 public:
  FaceConditions(const Block<Real>& block, const Settings& settings);

  /// Takes a sample for the columns, where they are kept.
  void follow(const Velocity<Real>& velocity, double weight);
  /// All ranks call it together.
  void update(const RunningMean<Real>& mean);

  LayerRow<Real> row(Side side, int k) const;
  /// The share of the faces at each station whose conditions the model was not calibrated for.
  const PerStation<double>& outside_range() const { return outside_range_; }

  void exchange_state(Archive& archive);

 private:
  /// Gives each wall of a channel its own layer, and both the gradient that drives the flow.
  void tell_walls_apart(const ChannelWalls& walls, double time);

  const Block<Real>& block_;
  const Settings& settings_;
  std::optional<FaceLayers<Real>> columns_;
  AlignedVector<Real> pressure_gradient_z_;
  std::array<AlignedVector<Real>, 2> height_, pressure_gradient_x_;  ///< of each wall
  std::vector<Field<Real>> walls_;              ///< a plane for each FaceCondition
  std::vector<AlignedVector<Real>> roughness_;  ///< of each wall, if they are rough
  PerStation<double> outside_range_;
};

}  // namespace wmles
