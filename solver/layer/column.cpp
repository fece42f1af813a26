#include "solver/layer/column.hpp"

#include "solver/layer/matching.hpp"

namespace wmles {
namespace {

struct ProfilePoint {
  double y;
  double velocity;
};

/// The trapezoidal integrals of 1 - U/U_e and of U/U_e (1 - U/U_e) between two points, through the
/// cell centres between them.
OuterLayer integrate_outer(const Axis& y, std::span<const double> profile, ProfilePoint start,
                           ProfilePoint end, double edge_velocity) {
  OuterLayer outer{.matching_velocity = start.velocity, .edge_velocity = edge_velocity};
  const auto advance_to = [&](ProfilePoint next) {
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

double value_at(const Axis& y, std::span<const double> profile, double height) {
  const int j = std::clamp(y.centre_before(height), 0, y.cells() - 2);
  return std::lerp(profile[j], profile[j + 1], (height - y.centre(j)) / y.spacing(j));
}

/// The lowest height at which a profile reaches a velocity, or the top if it never does.
double first_crossing(const Axis& y, std::span<const double> profile, double velocity) {
  if (profile[0] >= velocity) return y.centre(0);
  for (int j = 1; j < y.cells(); ++j) {
    if (profile[j] < velocity) continue;
    return y.centre(j) - y.spacing(j - 1) * (profile[j] - velocity) / (profile[j] - profile[j - 1]);
  }
  return y.centre(y.cells() - 1);
}

}  // namespace

std::optional<WallModel> make_wall_model(const Settings& settings) {
  if (!settings.wall.modelled()) return std::nullopt;
  WallModelOptions options = settings.wall.options;
  options.roughness = 0;  // each face is given its own
  return WallModel(settings.wall.law, options);
}

void remove_turning(const Axis& y, std::span<const double> dv_dx, std::span<double> profile) {
  double below = 0;
  for (int j = 0; j < y.cells(); ++j) {
    const double across_cell = y.width(j) * dv_dx[j];
    profile[j] -= below + across_cell / 2;
    below += across_cell;
  }
}

double thickness_under_sheared_core(const Axis& y, std::span<const double> profile) {
  const double fast = std::ranges::max(profile) / 2;
  double peak = 0, before = 0;
  for (int j = 0; j + 1 < y.cells(); ++j) {
    const double shear = y.face(j + 1) * (profile[j + 1] - profile[j]) / y.spacing(j);
    if (shear <= peak / 4 && profile[j] >= fast) {
      const double share = before > peak / 4 ? (peak / 4 - shear) / (before - shear) : 0;
      return y.face(j + 1) - share * y.width(j);
    }
    peak = std::max(peak, shear), before = shear;
  }
  return y.length() / 2;
}

ColumnAnalysis::ColumnAnalysis(const Settings& settings)
    : model_(make_wall_model(settings)),
      flat_channel_(settings.homogeneous_x()),
      viscosity_(settings.flow.viscosity),
      matching_fraction_(model_ ? settings.wall.matching_height : 0),
      inlet_thickness_(settings.scales.thickness),
      slowest_edge_(settings.wall.curved ? 0.8 : 0.5) {}

// Going no further keeps the noise of a tall free stream out of the integrals.
double ColumnAnalysis::free_stream_height(const Axis& y, double thickness) const {
  return flat_channel_ ? thickness : std::min(1.6 * thickness, y.centre(y.cells() - 1));
}

void ColumnAnalysis::find_edge(const Axis& y, std::span<const double> profile,
                               LocalLayer& layer) const {
  double& thickness = layer.conditions.thickness;
  if (flat_channel_) {
    // A parabola through the two cells nearest the centreline gives the velocity on it.
    thickness = y.length() / 2;
    const int middle = (y.cells() - 1) / 2;
    const double near = std::pow(thickness - y.centre(middle), 2);
    const double far = std::pow(thickness - y.centre(middle - 1), 2);
    layer.edge_velocity =
        profile[middle] + (profile[middle] - profile[middle - 1]) * near / (far - near);
    return;
  }
  // From below, since the flow far above the layer need not be quite irrotational: the first height
  // above which the profile hardly rises for some way. A bubble has level stretches too, but slow
  // ones.
  int level = 0;
  const auto goes_on_rising = [&](int j) {
    const int further = y.cell_at(std::max(2.5 * y.centre(j), inlet_thickness_));
    const double highest = std::ranges::max(profile.subspan(j, further - j + 1));
    return profile[j] < std::max(0.97 * highest, slowest_edge_ * profile.back());
  };
  while (level < y.cells() - 1 && goes_on_rising(level)) ++level;
  thickness = y.centre(level);
  for (int pass = 0; pass < 3; ++pass) {
    layer.edge_velocity = value_at(y, profile, free_stream_height(y, thickness));
    thickness = first_crossing(y, profile, 0.99 * layer.edge_velocity);
  }
}

void ColumnAnalysis::place_edge(const Axis& y, std::span<const double> profile, double thickness,
                                LocalLayer& layer) const {
  layer.conditions.thickness = thickness;
  layer.edge_velocity = value_at(y, profile, thickness);
}

void ColumnAnalysis::place_matching(const Axis& y, LocalLayer& layer) const {
  // A layer that thins must not take it into the roughness, even by rounding to single precision.
  const double lowest = 1.000001 * layer.conditions.roughness;
  layer.conditions.height =
      Matching(y, std::max(matching_fraction_ * layer.conditions.thickness, lowest)).height;
  layer.conditions.roughness = std::min(layer.conditions.roughness, layer.conditions.height);
}

void ColumnAnalysis::integrate(const Axis& y, std::span<const double> profile,
                               LocalLayer& layer) const {
  WallConditions& conditions = layer.conditions;
  const double u_e = layer.edge_velocity;
  conditions.viscosity = viscosity_;
  conditions.shape_factor = 1;
  conditions.displacement_thickness = 0;
  if (!(u_e > 0)) return;  // no layer to speak of, as in a fluid at rest

  const Matching matching(y, conditions.height);
  const ProfilePoint start =
      model_ ? ProfilePoint{matching.height, matching.sample(profile)} : ProfilePoint{0, 0};
  const double edge_height = std::max(conditions.thickness, start.y);
  const ProfilePoint edge{edge_height, flat_channel_ ? u_e : value_at(y, profile, edge_height)};
  const OuterLayer outer = integrate_outer(y, profile, start, edge, u_e);
  JoinedLayer joined;
  if (model_) {
    joined = model_->join(outer, conditions);
    conditions.shape_factor = joined.shape_factor;
  } else {
    joined.displacement_thickness = outer.displacement_thickness;
    joined.momentum_thickness = outer.momentum_thickness;
  }
  conditions.displacement_thickness = std::max(joined.displacement_thickness, 0.0);
  layer.wall = joined.wall;

  const OuterLayer beyond =
      integrate_outer(y, profile, edge, {free_stream_height(y, edge_height), u_e}, u_e);
  layer.displacement_thickness = joined.displacement_thickness + beyond.displacement_thickness;
  layer.momentum_thickness = joined.momentum_thickness + beyond.momentum_thickness;
}

}  // namespace wmles
