#pragma once

#include <vector>

#include "solver/layer/channel_walls.hpp"

namespace wmles {

/// Describes the layer at every station of a mean flow.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid);

  void analyse(const MeanFlow& mean, std::vector<LocalLayer>& stations);
  /// Each wall by itself, in a channel that is not plain. The one station then combines them.
  const std::optional<ChannelWalls>& walls() const { return walls_; }

 private:
  void analyse_channel(const Profiles& mean_u, LocalLayer& station);
  void analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v,
                              std::vector<LocalLayer>& stations);
  void smooth_condition(std::vector<LocalLayer>& stations, double WallConditions::*condition);

  const Grid& grid_;
  ColumnAnalysis column_;
  std::optional<ChannelWalls> walls_;
  bool channel_;
  double inlet_thickness_;
  Profiles profiles_;
  std::vector<double> dv_dx_;
  std::vector<double> windows_;
  std::vector<double> values_;
};

}  // namespace wmles
