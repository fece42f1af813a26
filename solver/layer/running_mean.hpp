#pragma once

#include "solver/layer/layer.hpp"

namespace wmles {

/// The mean flow over the recent past, and the layer that it describes. It gives the wall model its
/// shape factor, thickness and pressure gradient.
template <class Real>
class RunningMean {
 public:
  RunningMean(const Block<Real>& block, const Settings& settings)
      : memory_(settings.wall.averaging_time),
        interval_(std::min(kInterval * settings.scales.time(), memory_ / 4)),
        averager_(block),
        analysis_(settings, block.grid),
        u_(block),
        v_(block),
        sample_u_(block),
        sample_v_(block) {}

  void start(const Velocity<Real>& velocity, double time) {
    updated_at_ = time;
    averager_.average_velocity(velocity, u_, v_);
    analyse();
  }

  bool due(double time) const { return time - updated_at_ >= interval_; }

  /// Takes in a sample, and returns the time since the last.
  double update(const Velocity<Real>& velocity, double time) {
    const During during(Phase::kWallModel);
    const double elapsed = time - updated_at_;
    updated_at_ = time;
    averager_.average_velocity(velocity, sample_u_, sample_v_);
    u_.blend(sample_u_, weight(elapsed));
    v_.blend(sample_v_, weight(elapsed));
    analyse();
    return elapsed;
  }

  /// The weight of a sample that stands for the time `elapsed`.
  double weight(double elapsed) const { return -std::expm1(-elapsed / memory_); }

  const Profiles& u() const { return u_; }
  const std::vector<LocalLayer>& stations() const { return stations_; }

  void exchange_state(Archive& archive) {
    archive.number("running_mean/updated_at", updated_at_);
    archive.values("running_mean/u", u_.values());
    archive.values("running_mean/v", v_.values());
    analyse();
  }

 private:
  /// Samples closer than this, in thickness over velocity, would see the same eddies.
  static constexpr double kInterval = 0.5;

  void analyse() { analysis_.analyse(u_, v_, stations_); }

  double memory_;
  double interval_;
  double updated_at_ = 0;
  Averager<Real> averager_;
  LayerAnalysis analysis_;
  Profiles u_;
  Profiles v_;
  Profiles sample_u_;
  Profiles sample_v_;
  std::vector<LocalLayer> stations_;
};

}  // namespace wmles
