#pragma once

#include "solver/layer/layer.hpp"
#include "solver/mesh/averager.hpp"

namespace wmles {

/// The mean flow over the recent past, and the layer that it describes. It gives the wall model its
/// shape factor, thickness and pressure gradient.
template <class Real>
class RunningMean {
 public:
  RunningMean(const Block<Real>& block, const Settings& settings)
      : block_(block),
        settings_(settings),
        places_(block.stations),
        memory_(settings.wall.averaging_time),
        interval_(std::min(kInterval * settings.scales.time(), memory_ / 4)),
        averager_(block),
        analysis_(settings, block.grid, places_),
        mean_(places_, block.grid.y.cells()),
        sample_(mean_),
        stations_(analysis_.make_layers()) {
    if (places_.wraps()) upper_.emplace(Upper{{settings, block.grid, places_, kUpper}, stations_});
  }

  void start(const Velocity<Real>& velocity, double time) {
    updated_at_ = time;
    mean_.pressure.clear(), mean_.drive = 0;
    measure(velocity, mean_);
    analyse();
  }

  bool due(double time) const { return time - updated_at_ >= interval_; }

  /// Over a curved wall, this comes before each update.
  void take_pressure(const Field<Real>& pressure, double drive) {
    sample_.drive = drive;
    average_on_walls(sample_.pressure, [&](Side side, int k) {
      return pressure.around(side == kLower ? 0 : block_.ny - 1, k);
    });
  }

  /// Takes in a sample, and returns the time since the last.
  double update(const Velocity<Real>& velocity, double time) {
    const During during(Phase::kWallModel);
    const double elapsed = time - updated_at_;
    updated_at_ = time;
    measure(velocity, sample_);
    mean_.blend(sample_, weight(elapsed));
    analyse();
    return elapsed;
  }

  /// The weight of a sample that stands for the time `elapsed`.
  double weight(double elapsed) const { return -std::expm1(-elapsed / memory_); }

  const Profiles& u() const { return mean_.u; }
  const Profiles& w() const { return mean_.w; }
  double updated_at() const { return updated_at_; }
  const std::optional<ChannelWalls>& walls() const { return analysis_.walls(); }
  /// Only a curved channel has others on its upper wall.
  const Layers& stations(int side = kLower) const {
    return side == kUpper && upper_ ? upper_->stations : stations_;
  }

  void exchange_state(Archive& archive) {
    archive.number("running_mean/updated_at", updated_at_);
    mean_.exchange_state(archive, "running_mean/", settings_, places_);
    analyse();
  }

 private:
  /// Samples closer than this, in thickness over velocity, would see the same eddies.
  static constexpr double kInterval = 1.5;

  void measure(const Velocity<Real>& velocity, MeanFlow& flow) {
    averager_.average_velocity(velocity, flow.u, flow.v);
    flow.walls = settings_.wall_velocities(updated_at_);
    if (settings_.wall.permeable()) {
      average_on_walls(flow.transpiration,
                       [&](Side side, int k) { return block_.through_wall(velocity.v, side, k); });
    }
    if (!settings_.has_spanwise_flow()) return;
    averager_.average(flow.w, [&](int j, int k) { return velocity.w.around(j, k); });
  }
  /// `row(side, k)` gives a function of i.
  void average_on_walls(Profiles& mean, auto row) {
    mean.clear();
    for (const Side side : {kLower, kUpper}) {
      if (block_.ranks.touches(side))
        averager_.add_plane(mean, side, [&](int k) { return row(side, k); });
    }
    places_.sum_shares(mean.values());
  }
  void analyse() {
    analysis_.analyse(mean_, stations_);
    if (upper_) upper_->analysis.analyse(mean_, upper_->stations);
  }

  struct Upper {
    LayerAnalysis analysis;
    Layers stations;
  };

  const Block<Real>& block_;
  const Settings& settings_;
  const Stations& places_;
  double memory_;
  double interval_;
  double updated_at_ = 0;
  Averager<Real> averager_;
  LayerAnalysis analysis_;
  MeanFlow mean_;
  MeanFlow sample_;
  Layers stations_;
  std::optional<Upper> upper_;
};

}  // namespace wmles
