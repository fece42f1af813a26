#include "solver/layer/layer.hpp"

#include <cmath>

#include "solver/mesh/smoothing.hpp"

namespace wmles {
namespace {

/// The length along x, in thicknesses, over which what the wall model is given is smoothed.
constexpr double kWindow = 1.5;

}  // namespace

LayerAnalysis::LayerAnalysis(const Settings& settings, const Grid& grid)
    : grid_(grid),
      column_(settings, grid.y),
      channel_(settings.is_channel()),
      inlet_thickness_(settings.scales.thickness),
      profiles_(settings.periodic_x() ? 1 : grid.x.cells(), grid.y.cells()),
      dv_dx_(grid.y.cells()),
      windows_(grid.x.cells()),
      values_(grid.x.cells()) {
  if (channel_ && !settings.is_plain()) walls_.emplace(settings, grid.y);
}

void LayerAnalysis::analyse(const MeanFlow& mean, std::vector<LocalLayer>& stations) {
  stations.assign(mean.u.stations(), {});
  if (walls_) {
    walls_->analyse(mean);
    stations[0] = walls_->combined();
  } else if (channel_) {
    analyse_channel(mean.u, stations[0]);
  } else {
    analyse_boundary_layer(mean.u, mean.v, stations);
  }
}

void LayerAnalysis::analyse_channel(const Profiles& mean_u, LocalLayer& station) {
  const int ny = mean_u.heights();
  for (int j = 0; j < ny; ++j) profiles_(0, j) = (mean_u(0, j) + mean_u(0, ny - 1 - j)) / 2;
  column_.find_edge(profiles_.at(0), station);
  column_.place_matching(station);
  // The mean gradient balances the wall stress, which depends on it for some models.
  for (int pass = 0; pass < 3; ++pass) {
    column_.integrate(profiles_.at(0), station);
    station.conditions.pressure_gradient =
        -std::pow(station.wall.friction_velocity, 2) / station.conditions.thickness;
  }
}

void LayerAnalysis::analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v,
                                           std::vector<LocalLayer>& stations) {
  const Axis &x = grid_.x, &y = grid_.y;
  // The window for dV/dx needs the thickness, and the thickness needs dV/dx.
  std::fill(windows_.begin(), windows_.end(), kWindow * inlet_thickness_);
  for (int pass = 0; pass < 2; ++pass) {
    for (int i = 0; i < x.cells(); ++i) {
      const Window window(x, i, windows_[i]);
      for (int j = 0; j < y.cells(); ++j) {
        profiles_(i, j) = mean_u(i, j);
        dv_dx_[j] = window.slope([&](int at) { return mean_v(at, j); });
      }
      remove_turning(y, dv_dx_, profiles_.at(i));
      column_.find_edge(profiles_.at(i), stations[i]);
      windows_[i] = kWindow * stations[i].conditions.thickness;
    }
    smooth_condition(stations, &WallConditions::thickness);
    for (int i = 0; i < x.cells(); ++i) windows_[i] = kWindow * stations[i].conditions.thickness;
  }

  for (int i = 0; i < x.cells(); ++i) {
    stations[i].conditions.pressure_gradient = -Window(x, i, windows_[i]).slope([&](int at) {
      return std::pow(stations[at].edge_velocity, 2) / 2;
    });
  }
  smooth_condition(stations, &WallConditions::pressure_gradient);

  for (int i = 0; i < x.cells(); ++i) {
    column_.place_matching(stations[i]);
    column_.integrate(profiles_.at(i), stations[i]);
  }
  smooth_condition(stations, &WallConditions::shape_factor);
}

void LayerAnalysis::smooth_condition(std::vector<LocalLayer>& stations,
                                     double WallConditions::*condition) {
  for (std::size_t i = 0; i < stations.size(); ++i) values_[i] = stations[i].conditions.*condition;
  smooth(grid_.x, windows_, values_);
  for (std::size_t i = 0; i < stations.size(); ++i) stations[i].conditions.*condition = values_[i];
}

}  // namespace wmles
