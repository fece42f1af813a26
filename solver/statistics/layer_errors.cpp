#include "solver/statistics/layer_errors.hpp"

#include <cmath>

namespace wmles {
namespace {

/// In thickness over velocity: long enough for a smooth profile, whose analysis then costs little.
constexpr double kBlockLength = 4;

using Wall = Results::Wall;
using WallMember = std::vector<double> Wall::*;
constexpr std::pair<WallMember, WallMember> kValuesAndErrors[] = {
    {&Wall::shape_factor, &Wall::shape_factor_error},
    {&Wall::momentum_thickness, &Wall::momentum_thickness_error},
    {&Wall::beta, &Wall::beta_error},
    {&Wall::damping_length, &Wall::damping_length_error}};

}  // namespace

double clauser_beta(const Settings& settings, const LocalLayer& layer, double stress) {
  const double gradient = settings.homogeneous_x() ? -stress / layer.conditions.thickness
                                                   : layer.conditions.pressure_gradient;
  const double beta = layer.displacement_thickness * gradient / stress;
  return std::isfinite(beta) ? beta : 0;
}

LayerErrors::LayerErrors(const Settings& settings, const Grid& grid, const Stations& stations)
    : settings_(settings),
      stations_(stations),
      block_length_(kBlockLength * settings.scales.time()),
      analysis_(settings, grid, stations),
      series_(stations, std::size(kValuesAndErrors)),
      layers_(analysis_.make_layers()),
      values_(stations.own().count * std::size(kValuesAndErrors)),
      block_(stations, grid.y.cells()),
      stress_integral_(stations.own().count) {}

void LayerErrors::add_stress(std::span<const double> stress, double duration) {
  for (std::size_t s = 0; s < stress.size(); ++s) stress_integral_[s] += duration * stress[s];
}

void LayerErrors::add_profiles(const MeanFlow& flow, double duration) {
  duration_ += duration;
  block_.blend(flow, duration / duration_);
  if (duration_ >= block_length_) close_block();
}

void LayerErrors::close_block() {
  analysis_.analyse(block_, layers_);
  values_.clear();
  for (std::size_t s = 0; s < stress_integral_.size(); ++s) {
    const LocalLayer& layer = layers_[stations_.own().begin + s];
    values_.insert(values_.end(), {layer.shape_factor(), layer.momentum_thickness,
                                   clauser_beta(settings_, layer, stress_integral_[s] / duration_),
                                   layer.wall.damping_length});
    stress_integral_[s] = 0;
  }
  series_.add(values_, duration_);
  duration_ = 0;
}

void LayerErrors::describe(Wall& wall) const {
  int signal = 0;
  for (const auto& [values, errors] : kValuesAndErrors) {
    (wall.*errors).resize(stations_.total());
    for (int n = 0, s = stations_.own().begin; n < stations_.own().count; ++n, ++s) {
      (wall.*errors)[s] = series_.has_errors()
                              ? series_.error(n * std::ssize(kValuesAndErrors) + signal)
                              : std::abs((wall.*values)[s]);
    }
    stations_.gather(std::span(wall.*errors));
    ++signal;
  }
}

Trend LayerErrors::momentum_thickness_trend(double harmless) const {
  static_assert(kValuesAndErrors[1].first == &Wall::momentum_thickness);
  return series_.trend(harmless, 1);
}

void LayerErrors::exchange_state(Archive& archive) {
  series_.exchange_state(archive, "statistics/layer");
  block_.exchange_state(archive, "statistics/layer/block_", settings_, stations_);
  stations_.exchange(archive, "statistics/layer/block_stress", stress_integral_);
  archive.number("statistics/layer/block_duration", duration_);
}

}  // namespace wmles
