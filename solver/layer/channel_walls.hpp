#pragma once

#include <vector>

#include "solver/layer/column.hpp"
#include "solver/layer/mean_flow.hpp"

namespace wmles {

/// The layers on the two walls of a channel that need not be alike. Each is described in the frame
/// of its wall, along the velocity at mid height. The walls share the height of the channel in the
/// ratio of their stresses, which puts both edges where a Poiseuille flow has no stress. A wall
/// that blows counts with the momentum that its fluid takes up, too.
class ChannelWalls {
 public:
  ChannelWalls(const Settings& settings, const Axis& y);

  void analyse(const MeanFlow& mean);

  const LocalLayer& layer(int side) const { return layers_[side]; }
  /// Both layers, weighted by their stresses.
  LocalLayer combined() const;
  /// The gradient that would balance the stresses of both.
  Planar pressure_gradient() const { return (-1 / y_.length()) * (stresses_[0] + stresses_[1]); }

 private:
  void analyse_wall(const MeanFlow& mean, int side, double thickness);

  const Axis& y_;
  ColumnAnalysis column_;
  bool modelled_;
  double viscosity_;
  std::array<double, 2> roughness_{};
  std::vector<double> profile_;
  std::array<LocalLayer, 2> layers_;
  PerWall stresses_{};
};

}  // namespace wmles
