#pragma once

#include <vector>

#include "solver/layer/channel_walls.hpp"

namespace wmles {

/// Describes the layer at every station of a mean flow.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places);

  /// Each rank analyses its own stretch, and receives the rest. All call it together.

  void analyse(const MeanFlow& mean, std::vector<LocalLayer>& stations);
  /// Each wall by itself, in a channel that is not plain. The one station then combines them.
  const std::optional<ChannelWalls>& walls() const { return walls_; }

 private:
  void analyse_channel(const Profiles& mean_u, LocalLayer& station);
  void analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v,
                              std::vector<LocalLayer>& stations);
  /// Smooths `values_`, and makes them one of the conditions of each station.
  void smooth_into(std::vector<LocalLayer>& stations, double WallConditions::*condition);

  /// Gives every rank one quantity of all stations, in `values_`.
  template <class Quantity>
  void gather(const std::vector<LocalLayer>& stations, Quantity quantity);

  const Grid& grid_;
  const Stations& places_;
  ColumnAnalysis column_;
  std::optional<ChannelWalls> walls_;
  bool channel_;
  double inlet_thickness_;
  Profiles profiles_;
  Profiles wide_v_;  ///< as far beyond this rank's stretch as its windows reach
  std::vector<double> dv_dx_;
  std::vector<double> windows_;
  std::vector<double> values_;
};

}  // namespace wmles
