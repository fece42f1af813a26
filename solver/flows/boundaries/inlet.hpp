#pragma once

#include "solver/flows/boundaries/edge_plane.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "solver/layer/running_mean.hpp"

namespace wmles {

/// A fixed mean profile, plus fluctuations recycled from a plane downstream. A gain holds their
/// shear stress at that of the profile, so they neither die out nor run away.
template <class Real>
class Inlet {
 public:
  Inlet(const Block<Real>& block, const Settings& settings, const InflowProfile& profile);

  /// The volume flux for each unit of span, which never changes.
  double flux() const { return flux_; }

  /// Renews the inlet from the interior. All ranks call it together.
  void renew(const Velocity<Real>& velocity);
  /// The first ghost of u lies on the inlet.
  void fill_ghosts(Velocity<Real>& velocity);
  void follow(const Velocity<Real>& velocity, const RunningMean<Real>& mean, double elapsed);
  void exchange_state(Archive& archive);

 private:
  void gather_fluctuations(const Velocity<Real>& velocity);
  void compose(int component, int j, double gain);
  double& recycled(int component, int j, int k) {
    return recycled_[(std::size_t(component) * block_.grid.y.cells() + j) * block_.nz + k];
  }
  /// The mean of -uv in the recycled plane, over the part of the layer that the gain looks at.
  double recycled_stress();

  const Block<Real>& block_;
  Axis section_;
  bool recycles_;
  double thickness_;

  int source_cell_;
  int span_shift_;
  int source_rank_ = 0;  ///< along x
  double flux_ = 0;
  double target_stress_ = 0;
  std::vector<double> mean_u_, mean_v_, mean_w_;
  std::vector<double> recycled_;  ///< the whole plane, on the ranks at the inlet and the source
  std::vector<double> eddies_;    ///< of one row of the inlet
  EdgePlane<Real> plane_;
  double source_thickness_;
  double mean_stress_ = 0;
};

}  // namespace wmles
