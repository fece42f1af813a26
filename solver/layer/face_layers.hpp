#pragma once

#include "solver/layer/running_mean.hpp"
#include "solver/mesh/halo.hpp"

namespace wmles {

/// The planes of a Field that holds the layer over each wall face.
enum FaceCondition { kShapeFactor, kThickness, kDisplacementThickness, kFaceConditions };

/// Finds the layer over each wall face from that face's own column of cells, filtered in time and
/// never averaged in space. That is all that a code for complex geometry would have.
template <class Real>
class FaceLayers {
 public:
  FaceLayers(const Block<Real>& block, const Settings& settings);

  /// Moves the filtered flow the fraction `weight` of the way to the velocity.
  void filter(const Velocity<Real>& velocity, double weight);

  /// Sets `conditions` on the ranks of a wall, and adds their faces that are outside the calibrated
  /// range to `outside_range`. The matching height and the pressure gradient come from the mean.
  /// All ranks call it together.
  void analyse(const RunningMean<Real>& mean, Side side, Field<Real>& conditions,
               PerStation<double>& outside_range);

  void exchange_state(Archive& archive);

 private:
  void start_from(const Profiles& mean_u);
  void gather_columns(Side side, int k);

  const Block<Real>& block_;
  ColumnAnalysis analysis_;
  Halo<Real> halo_;
  Field<Real> u_;
  Field<Real> dv_dx_;
  Profiles columns_;  ///< of one row of faces, from the wall outward
  Profiles turning_;
  bool started_ = false;
};

}  // namespace wmles
