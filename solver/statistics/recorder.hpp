#pragma once

#include "solver/pressure/projection.hpp"
#include "solver/statistics/midpoint_flux.hpp"
#include "solver/statistics/sample_timer.hpp"
#include "solver/statistics/spectra.hpp"
#include "solver/statistics/statistics.hpp"
#include "solver/wall/mean_stress.hpp"

namespace wmles {

/// Feeds the statistics from the fields: the wall stress at every step, and the profiles and the
/// spectra every few. All ranks call each function together.
template <class Real>
class Recorder {
 public:
  struct Sources {
    const Clock& clock;
    Velocity<Real>& velocity;
    /// The velocity that means over time are taken of. It lasts until the next call.
    std::function<Velocity<Real>&()> centred_velocity;
    const Potential& potential;
    const SubgridStress<Real>& subgrid;
    MeanWallStress<Real>& wall_stress;
    const FaceConditions<Real>& faces;
  };

  Recorder(const Block<Real>& block, const Settings& settings, Sources sources);

  /// Call it before the first step, with 0, and after each step, with its length.
  void record(double elapsed);
  /// Call it in a split step, with the field that the last stage advects.
  void record_midpoint(const Velocity<Real>& midpoint);

  /// Along x, in a channel.
  double present_bulk_velocity() const;
  const Moments& present_moments() { return measure(flow_.velocity); }
  /// Up to the present. It changes no state, so the statistics do not depend on when it is asked.
  Results results();

  void exchange_state(Archive& archive);

 private:
  Statistics empty_statistics() const;
  /// It costs a sweep, so the moments and the spectra of one sample share it.
  Velocity<Real>& centred_velocity();
  double present_reference_velocity() const;
  void record_wall_stress(double elapsed);
  /// Adds the time since the last sample, and leaves the present moments in `sample_`.
  void add_moments(Statistics& statistics, Stretch stretch);
  const Moments& measure(const Velocity<Real>& velocity);
  MeanSpectra correlations(const MeanSpectra& spectra, int axis, const Results& results) const;

  const Block<Real>& block_;
  const Settings& settings_;
  Sources flow_;
  Averager<Real> averager_;
  Statistics statistics_;
  Spectra spectra_, streamwise_spectra_;
  Velocity<Real>* centred_ = nullptr;
  Spectra::Velocity velocity_views_;
  SampleTimer timer_;
  Moments sample_, last_sample_;
  MidpointFlux midpoint_flux_;
  WallMeans last_stress_;
  double last_velocity_ = 0;
};

}  // namespace wmles
