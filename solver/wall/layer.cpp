#include "solver/wall/layer.hpp"

#include "solver/wall/matching.hpp"

namespace wmles {
namespace {

struct Point {
  double y;
  double velocity;
};

/// The trapezoidal integrals of 1 - U/U_e and of U/U_e (1 - U/U_e) between two points, through the
/// cell centres between them.
OuterLayer integrate_outer(const Axis& y, std::span<const double> profile, Point start, Point end,
                           double edge_velocity) {
  OuterLayer outer{.matching_velocity = start.velocity, .edge_velocity = edge_velocity};
  const auto advance_to = [&](Point next) {
    const double a = start.velocity / edge_velocity;
    const double b = next.velocity / edge_velocity;
    outer.displacement_thickness += (next.y - start.y) * (2 - a - b) / 2;
    outer.momentum_thickness += (next.y - start.y) * (a * (1 - a) + b * (1 - b)) / 2;
    start = next;
  };
  for (int j = y.centre_before(start.y) + 1; j < std::ssize(profile) && y.centre(j) < end.y; ++j) {
    advance_to({y.centre(j), profile[j]});
  }
  if (end.y > start.y) advance_to(end);
  return outer;
}

}  // namespace

std::optional<WallModel> make_wall_model(const Settings& settings) {
  if (!settings.wall.modelled()) return std::nullopt;
  WallModelOptions options;
  options.extrapolate = settings.wall.extrapolate;
  return WallModel(settings.wall.model, options);
}

LayerAnalysis::LayerAnalysis(const Settings& settings, const Grid& grid)
    : grid_(grid),
      model_(make_wall_model(settings)),
      channel_(settings.is_channel()),
      viscosity_(settings.flow.viscosity),
      matching_fraction_(settings.wall.matching_height),
      column_(grid.y.cells()) {}

void LayerAnalysis::analyse(const Profiles& mean_u, const Profiles& /*mean_v*/,
                            std::vector<LocalLayer>& stations) {
  stations.assign(mean_u.stations(), {});
  analyse_channel(mean_u, stations[0]);
}

void LayerAnalysis::analyse_channel(const Profiles& mean_u, LocalLayer& station) {
  const int ny = mean_u.heights();
  for (int j = 0; j < ny; ++j) column_[j] = (mean_u(0, j) + mean_u(0, ny - 1 - j)) / 2;

  // A parabola through the two cells nearest the centreline gives the velocity on it.
  const double half_height = grid_.y.length() / 2;
  const int middle = (ny - 1) / 2;
  const double near = std::pow(half_height - grid_.y.centre(middle), 2);
  const double far = std::pow(half_height - grid_.y.centre(middle - 1), 2);
  station.edge_velocity =
      column_[middle] + (column_[middle] - column_[middle - 1]) * near / (far - near);
  station.conditions.thickness = half_height;

  // The mean gradient balances the wall stress, which depends on it for some models.
  for (int pass = 0; pass < 3; ++pass) {
    integrate(column_, half_height, station);
    station.conditions.pressure_gradient =
        -std::pow(station.wall.friction_velocity, 2) / half_height;
  }
}

void LayerAnalysis::integrate(std::span<const double> profile, double free_stream_height,
                              LocalLayer& station) const {
  const Axis& y = grid_.y;
  WallConditions& conditions = station.conditions;
  const double u_e = station.edge_velocity;
  const Matching matching(y, model_ ? matching_fraction_ * conditions.thickness : 0);
  conditions.viscosity = viscosity_;
  conditions.height = matching.height;
  conditions.shape_factor = 1;
  conditions.displacement_thickness = 0;
  if (!(u_e > 0)) return;  // no layer to speak of, as in a fluid at rest

  const Point start = model_ ? Point{matching.height, matching.sample(profile)} : Point{0, 0};
  const Point edge{conditions.thickness, channel_ ? u_e : 0.99 * u_e};
  const OuterLayer outer = integrate_outer(y, profile, start, edge, u_e);
  JoinedLayer layer;
  if (model_) {
    layer = model_->join(outer, conditions);
    conditions.shape_factor = layer.shape_factor;
  } else {
    layer.displacement_thickness = outer.displacement_thickness;
    layer.momentum_thickness = outer.momentum_thickness;
  }
  conditions.displacement_thickness = layer.displacement_thickness;
  station.wall = layer.wall;

  const OuterLayer beyond = integrate_outer(y, profile, edge, {free_stream_height, u_e}, u_e);
  station.displacement_thickness = layer.displacement_thickness + beyond.displacement_thickness;
  station.momentum_thickness = layer.momentum_thickness + beyond.momentum_thickness;
}

}  // namespace wmles
