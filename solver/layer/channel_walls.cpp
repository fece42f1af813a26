#include "solver/layer/channel_walls.hpp"

#include "solver/layer/matching.hpp"

namespace wmles {
namespace {

/// Of the height. A wall with no stress still has a layer, which the other wall's eddies stir.
constexpr double kLeastShare = 0.25;

/// `carried` is the momentum that a flow from the lower wall to the upper takes through mid height.
double lower_share(const PerWall& stresses, double carried = 0) {
  const double lower = stresses[0].norm(), both = lower + stresses[1].norm();
  return both > 0 ? (lower + carried) / both : 0.5;
}

}  // namespace

ChannelWalls::ChannelWalls(const Settings& settings, const Axis& y)
    : y_(y),
      column_(settings),
      modelled_(settings.wall.modelled()),
      viscosity_(settings.flow.viscosity),
      profile_(y.cells()) {
  for (int side = 0; side < 2; ++side)
    roughness_[side] = settings.wall.roughness[side].mean_along_x(0, settings.grid.size[0]);
}

void ChannelWalls::analyse(const MeanFlow& mean) {
  stresses_ = {};
  const double carried = mean.transpiration(0, 0) * std::abs(mean.u(0, y_.cells() / 2));
  for (int pass = 0; pass < 3; ++pass) {
    const double share = std::clamp(lower_share(stresses_, carried), kLeastShare, 1 - kLeastShare);
    analyse_wall(mean, 0, share * y_.length());
    analyse_wall(mean, 1, (1 - share) * y_.length());
  }
}

// The grid is symmetric, so cell j from either wall lies at the same distance.
void ChannelWalls::analyse_wall(const MeanFlow& mean, int side, double thickness) {
  const int ny = y_.cells();
  const auto relative = [&](int j) {
    const int cell = side == 0 ? j : ny - 1 - j;
    return Planar{mean.u(0, cell), mean.w(0, cell)} - mean.walls[side];
  };
  const Planar direction = (relative(ny / 2) + relative((ny - 1) / 2)).direction();
  for (int j = 0; j < ny; ++j) profile_[j] = relative(j).along(direction);

  LocalLayer& layer = layers_[side] = {};
  layer.conditions = {.thickness = y_.length() / 2,
                      .roughness = roughness_[side],
                      .transpiration = mean.transpiration(0, side)};
  column_.place_matching(y_, layer);
  column_.place_edge(y_, profile_, thickness, layer);
  layer.conditions.pressure_gradient = pressure_gradient().along(direction);
  column_.integrate(y_, profile_, layer);

  const Matching matching(y_, layer.conditions.height);
  const Planar below = relative(matching.cell), above = relative(matching.cell + 1);
  const Planar sample = below + matching.upper_weight * (above - below);
  stresses_[side] = modelled_ ? std::pow(layer.wall.friction_velocity, 2) * sample.direction()
                              : viscosity_ / matching.height * sample;
}

LocalLayer ChannelWalls::combined() const {
  const double share = lower_share(stresses_);
  const auto& [lower, upper] = layers_;
  LocalLayer both = share >= 0.5 ? lower : upper;
  const auto mix = [&](double of_lower, double of_upper) {
    return std::lerp(of_upper, of_lower, share);
  };
  for (const auto member : {&LocalLayer::edge_velocity, &LocalLayer::displacement_thickness,
                            &LocalLayer::momentum_thickness})
    both.*member = mix(lower.*member, upper.*member);
  for (const auto member : {&WallSolution::friction_velocity, &WallSolution::damping_length})
    both.wall.*member = mix(lower.wall.*member, upper.wall.*member);
  both.conditions.thickness = y_.length() / 2;
  return both;
}

}  // namespace wmles
