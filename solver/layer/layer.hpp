#pragma once

#include <vector>

#include "solver/layer/channel_walls.hpp"
#include "solver/mesh/smoothing.hpp"

namespace wmles {

/// Describes the layer at every station of a mean flow.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places);

  Layers make_layers() const { return Layers(places_.own(), 1); }
  /// Each rank analyses its own stretch. All call it together.
  void analyse(const MeanFlow& mean, Layers& stations);
  /// Each wall by itself, in a channel whose walls may differ. The one station then combines them.
  const std::optional<ChannelWalls>& walls() const { return walls_; }

 private:
  void analyse_channel(const Profiles& mean_u, LocalLayer& station);
  void analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v, Layers& stations);
  /// Smooths one of the conditions of the stations, and leaves it in `values_` too.
  void smooth(Layers& stations, double WallConditions::*condition);

  const Grid& grid_;
  const Stations& places_;
  ColumnAnalysis column_;
  std::optional<ChannelWalls> walls_;
  bool channel_;
  double inlet_thickness_;
  Profiles profiles_;
  Profiles wide_v_;  ///< as far beyond this rank's stretch as its windows reach
  std::vector<double> dv_dx_;
  Smoother smoother_;
  PerStation<double> windows_;
  PerStation<double> values_;
  PerStation<double> roughness_;
};

}  // namespace wmles
