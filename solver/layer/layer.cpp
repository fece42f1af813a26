#include "solver/layer/layer.hpp"

#include <cmath>

namespace wmles {
namespace {

/// The length along x, in thicknesses, over which what the wall model is given is smoothed.
constexpr double kWindow = 1.5;

}  // namespace

LayerAnalysis::LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places)
    : grid_(grid),
      places_(places),
      column_(settings, grid.y),
      channel_(settings.is_channel()),
      inlet_thickness_(settings.scales.thickness),
      profiles_(places.make_profiles(grid.y.cells())),
      dv_dx_(grid.y.cells()),
      smoother_(grid, places),
      windows_(places.own()),
      values_(smoother_.make_curve()),
      roughness_(places.own()) {
  for (const int i : places.own().each())
    roughness_[i] =
        channel_ ? settings.wall.options.roughness : settings.wall.roughness[0](grid.x.centre(i));
  if (channel_ && settings.walls_may_differ()) walls_.emplace(settings, grid.y);
  // With room for a layer that fills the box, so that no step need allocate.
  if (!channel_)
    wide_v_.reshape(
        {0, places.own().count + 2 * Window::greatest_reach(grid.x, kWindow * grid.y.length())},
        grid.y.cells());
}

void LayerAnalysis::analyse(const MeanFlow& mean, Layers& stations) {
  for (const int i : places_.own().each())
    stations[i] = {
        .conditions = {.roughness = roughness_[i], .transpiration = mean.transpiration(i, 0)}};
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
                                           Layers& stations) {
  const Axis &x = grid_.x, &y = grid_.y;
  const Range own = places_.own();
  // The window for dV/dx needs the thickness, and the thickness needs dV/dx.
  std::ranges::fill(windows_.own(), kWindow * inlet_thickness_);
  for (int pass = 0; pass < 2; ++pass) {
    const double longest = places_.maximum(std::ranges::max(windows_.own()));
    places_.widen(mean_v, Window::greatest_reach(x, longest), wide_v_);
    for (const int i : own.each()) {
      const Window window(x, i, windows_[i]);
      for (int j = 0; j < y.cells(); ++j) {
        profiles_(i, j) = mean_u(i, j);
        dv_dx_[j] = window.slope([&](int at) { return wide_v_(at, j); });
      }
      remove_turning(y, dv_dx_, profiles_.at(i));
      column_.find_edge(profiles_.at(i), stations[i]);
      windows_[i] = kWindow * stations[i].conditions.thickness;
    }
    smooth(stations, &WallConditions::thickness);
    for (const int i : own.each()) windows_[i] = kWindow * values_[i];
  }

  for (const int i : own.each()) values_[i] = std::pow(stations[i].edge_velocity, 2) / 2;
  places_.fill_margins(values_);
  for (const int i : own.each()) {
    stations[i].conditions.pressure_gradient =
        -Window(x, i, windows_[i]).slope([&](int at) { return values_[at]; });
  }
  smooth(stations, &WallConditions::pressure_gradient);

  for (const int i : own.each()) {
    column_.place_matching(stations[i]);
    column_.integrate(profiles_.at(i), stations[i]);
    for (int j = 0; j < y.cells(); ++j) stations[i].flux += mean_u(i, j) * y.width(j);
  }
  smooth(stations, &WallConditions::shape_factor);
  places_.fill_margins(stations);
}

void LayerAnalysis::smooth(Layers& stations, double WallConditions::*condition) {
  for (const int i : places_.own().each()) values_[i] = stations[i].conditions.*condition;
  smoother_.smooth(windows_, values_);
  for (const int i : places_.own().each()) stations[i].conditions.*condition = values_[i];
}

}  // namespace wmles
