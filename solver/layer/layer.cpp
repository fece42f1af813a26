#include "solver/layer/layer.hpp"

#include <cmath>

#include "solver/mesh/smoothing.hpp"

namespace wmles {
namespace {

/// The length along x, in thicknesses, over which what the wall model is given is smoothed.
constexpr double kWindow = 1.5;

/// The most cells by which a window of this length reaches to one side.
int reach_of(const Axis& x, double length) {
  return std::max(Window::reach(x, 0, length), Window::reach(x, x.cells() - 1, length));
}

}  // namespace

LayerAnalysis::LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places)
    : grid_(grid),
      places_(places),
      column_(settings, grid.y),
      channel_(settings.is_channel()),
      inlet_thickness_(settings.scales.thickness),
      profiles_(places.make_profiles(grid.y.cells())),
      dv_dx_(grid.y.cells()),
      windows_(grid.x.cells()),
      values_(grid.x.cells()) {
  if (channel_ && !settings.is_plain()) walls_.emplace(settings, grid.y);
  // With room for a layer that fills the box, so that no step need allocate.
  if (!channel_)
    wide_v_.reshape({0, places.own().count + 2 * reach_of(grid.x, kWindow * grid.y.length())},
                    grid.y.cells());
}

void LayerAnalysis::analyse(const MeanFlow& mean, std::vector<LocalLayer>& stations) {
  stations.assign(places_.total(), {});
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

template <class Quantity>
void LayerAnalysis::gather(const std::vector<LocalLayer>& stations, Quantity quantity) {
  for (const int i : places_.own().each()) values_[i] = quantity(stations[i]);
  places_.gather(values_);
}

void LayerAnalysis::analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v,
                                           std::vector<LocalLayer>& stations) {
  const Axis &x = grid_.x, &y = grid_.y;
  // The window for dV/dx needs the thickness, and the thickness needs dV/dx.
  std::fill(windows_.begin(), windows_.end(), kWindow * inlet_thickness_);
  for (int pass = 0; pass < 2; ++pass) {
    places_.widen(mean_v, reach_of(x, std::ranges::max(windows_)), wide_v_);
    for (const int i : places_.own().each()) {
      const Window window(x, i, windows_[i]);
      for (int j = 0; j < y.cells(); ++j) {
        profiles_(i, j) = mean_u(i, j);
        dv_dx_[j] = window.slope([&](int at) { return wide_v_(at, j); });
      }
      remove_turning(y, dv_dx_, profiles_.at(i));
      column_.find_edge(profiles_.at(i), stations[i]);
    }
    gather(stations, [](const LocalLayer& layer) { return layer.conditions.thickness; });
    for (int i = 0; i < x.cells(); ++i) windows_[i] = kWindow * values_[i];
    smooth_into(stations, &WallConditions::thickness);
    for (int i = 0; i < x.cells(); ++i) windows_[i] = kWindow * values_[i];
  }

  gather(stations, [](const LocalLayer& layer) { return std::pow(layer.edge_velocity, 2) / 2; });
  for (int i = 0; i < x.cells(); ++i) {
    stations[i].conditions.pressure_gradient =
        -Window(x, i, windows_[i]).slope([&](int at) { return values_[at]; });
  }
  for (int i = 0; i < x.cells(); ++i) values_[i] = stations[i].conditions.pressure_gradient;
  smooth_into(stations, &WallConditions::pressure_gradient);

  for (const int i : places_.own().each()) {
    column_.place_matching(stations[i]);
    column_.integrate(profiles_.at(i), stations[i]);
    for (int j = 0; j < y.cells(); ++j) stations[i].flux += mean_u(i, j) * y.width(j);
  }
  places_.gather(stations);
  for (int i = 0; i < x.cells(); ++i) values_[i] = stations[i].conditions.shape_factor;
  smooth_into(stations, &WallConditions::shape_factor);
}

void LayerAnalysis::smooth_into(std::vector<LocalLayer>& stations,
                                double WallConditions::*condition) {
  smooth(grid_.x, windows_, values_);
  for (std::size_t i = 0; i < stations.size(); ++i) stations[i].conditions.*condition = values_[i];
}

}  // namespace wmles
