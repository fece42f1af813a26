#include "solver/layer/layer.hpp"

#include <cmath>

namespace wmles {
namespace {

/// The length along x, in thicknesses, over which what the wall model is given is smoothed.
constexpr double kWindow = 1.5;

}  // namespace

LayerAnalysis::LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places,
                             Side side)
    : grid_(grid),
      places_(places),
      side_(side),
      column_(settings),
      channel_(settings.is_channel()),
      curved_(settings.wall.curved),
      inlet_thickness_(settings.scales.thickness),
      longest_window_(grid.mesh ? grid.mesh->least_radius() : INFINITY),
      profiles_(places.make_profiles(grid.y.cells())),
      flux_of_v_(profiles_),
      dv_dx_(grid.y.cells()),
      smoother_(grid, places),
      windows_(places.own()),
      values_(smoother_.make_curve()),
      roughness_(places.own()) {
  for (const int i : places.own().each()) {
    roughness_[i] = settings.homogeneous_x()
                        ? settings.wall.options.roughness
                        : settings.wall.roughness[side](grid.on_wall(i, side).real());
  }
  if (settings.homogeneous_x() && settings.walls_may_differ()) walls_.emplace(settings, grid.y);
  // With room for a layer that fills the box, so that no step need allocate.
  if (!channel_)
    wide_v_.reshape(
        {0, places.own().count + 2 * Window::greatest_reach(grid.x, kWindow * grid.y.length())},
        grid.y.cells());
}

void LayerAnalysis::analyse(const MeanFlow& mean, Layers& stations) {
  for (const int i : places_.own().each())
    stations[i] = {
        .conditions = {.roughness = roughness_[i], .transpiration = mean.transpiration(i, side_)}};
  if (walls_) {
    walls_->analyse(mean);
    stations[0] = walls_->combined();
  } else if (channel_ && !curved_) {
    analyse_flat_channel(mean.u, stations[0]);
  } else {
    channel_ ? find_edges_in_channel(mean.u, stations) : find_edges(mean, stations);
    find_pressure_gradient(mean, stations);
    integrate(mean.u, stations);
  }
}

void LayerAnalysis::analyse_flat_channel(const Profiles& mean_u, LocalLayer& station) {
  const int ny = mean_u.heights();
  for (int j = 0; j < ny; ++j) profiles_(0, j) = (mean_u(0, j) + mean_u(0, ny - 1 - j)) / 2;
  column_.find_edge(grid_.y, profiles_.at(0), station);
  column_.place_matching(grid_.y, station);
  // The mean gradient balances the wall stress, which depends on it for some models.
  for (int pass = 0; pass < 3; ++pass) {
    column_.integrate(grid_.y, profiles_.at(0), station);
    station.conditions.pressure_gradient =
        -std::pow(station.wall.friction_velocity, 2) / station.conditions.thickness;
  }
}

double LayerAnalysis::window(int station, double thickness) const {
  return std::min(kWindow * thickness, longest_window_) / grid_.wall_scale(station, side_);
}

// The vorticity is (d(hV)/dxi - d(hU)/deta) / h^2. So the profile is hU less the integral of the
// first, over the h of the wall. Outside the layer that is the speed of the wall's potential flow.
void LayerAnalysis::find_edges(const MeanFlow& mean, Layers& stations) {
  const Axis &x = grid_.x, &y = grid_.y;
  const Range own = places_.own();
  for (const int i : own.each()) {
    windows_[i] = window(i, inlet_thickness_);
    for (int j = 0; j < y.cells(); ++j) flux_of_v_(i, j) = scale(i, j) * mean.v(i, j);
  }
  // The window for dV/dx needs the thickness, and the thickness needs dV/dx.
  for (int pass = 0; pass < 2; ++pass) {
    const double longest = places_.maximum(std::ranges::max(windows_.own()));
    places_.widen(flux_of_v_, Window::greatest_reach(x, longest), wide_v_);
    for (const int i : own.each()) {
      const Window around(x, i, windows_[i]);
      const double per_wall = 1 / grid_.wall_scale(i);
      for (int j = 0; j < y.cells(); ++j) {
        profiles_(i, j) = per_wall * scale(i, j) * mean.u(i, j);
        dv_dx_[j] = per_wall * around.slope([&](int at) { return wide_v_(at, j); });
      }
      remove_turning(y, dv_dx_, profiles_.at(i));
      column_.find_edge(grid_.normal(i), profiles_.at(i), stations[i]);
    }
    smooth_thickness(stations);
  }
}

// The core of a channel has vorticity, so the profile is U itself. Its highest value under the edge
// counts as the free stream.
void LayerAnalysis::find_edges_in_channel(const Profiles& mean_u, Layers& stations) {
  for (const int i : places_.own().each()) {
    const std::span<double> profile = profiles_.at(i);
    std::ranges::copy(mean_u.at(i), profile.begin());
    if (side_ == kUpper) std::ranges::reverse(profile);
    stations[i].conditions.thickness =
        thickness_under_sheared_core(grid_.normal(i, side_), profile);
  }
  smooth_thickness(stations);
  for (const int i : places_.own().each()) {
    const std::span<double> profile = profiles_.at(i);
    const Axis& normal = grid_.normal(i, side_);
    column_.place_edge(normal, profile, stations[i].conditions.thickness, stations[i]);
    const auto edge = profile.begin() + normal.centre_before(stations[i].conditions.thickness) + 1;
    auto peak = std::max_element(profile.begin(), edge);
    if (peak == edge || *peak < stations[i].edge_velocity) peak = edge;
    if (peak != edge) stations[i].edge_velocity = *peak;
    std::fill(peak, profile.end(), stations[i].edge_velocity);
  }
}

void LayerAnalysis::smooth_thickness(Layers& stations) {
  const auto fit_windows = [&] {
    for (const int i : places_.own().each())
      windows_[i] = window(i, stations[i].conditions.thickness);
  };
  fit_windows();
  smooth(stations, &WallConditions::thickness);
  fit_windows();
}

// Under curved streamlines the pressure on the wall is not that of the edge, so it is measured.
void LayerAnalysis::find_pressure_gradient(const MeanFlow& mean, Layers& stations) {
  for (const int i : places_.own().each())
    values_[i] = curved_ ? -mean.pressure(i, side_) : std::pow(stations[i].edge_velocity, 2) / 2;
  places_.fill_margins(values_);
  for (const int i : places_.own().each()) {
    const Window around(grid_.x, i, windows_[i], places_.wraps());
    const double along_x = side_ == kLower ? grid_.direction(i, 0).real() : 1;
    stations[i].conditions.pressure_gradient = -around.slope([&](int at) {
      return values_[at];
    }) / grid_.wall_scale(i, side_) - mean.drive * along_x;
  }
  smooth(stations, &WallConditions::pressure_gradient);
}

void LayerAnalysis::integrate(const Profiles& mean_u, Layers& stations) {
  for (const int i : places_.own().each()) {
    const Axis& normal = grid_.normal(i, side_);
    column_.place_matching(normal, stations[i]);
    column_.integrate(normal, profiles_.at(i), stations[i]);
    for (int j = 0; j < normal.cells(); ++j)
      stations[i].flux += mean_u(i, j) * grid_.normal(i).width(j);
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
