#pragma once

#include <vector>

#include "solver/layer/channel_walls.hpp"
#include "solver/mesh/smoothing.hpp"

namespace wmles {

/// Describes the layer on one wall at every station of a mean flow. In a flat channel it describes
/// both walls at once.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid, const Stations& places,
                Side side = kLower);

  Layers make_layers() const { return Layers(places_.own(), 1); }
  /// Each rank analyses its own stretch. All call it together.
  void analyse(const MeanFlow& mean, Layers& stations);
  /// Each wall by itself, in a channel whose walls may differ. The one station then combines them.
  const std::optional<ChannelWalls>& walls() const { return walls_; }

 private:
  void analyse_flat_channel(const Profiles& mean_u, LocalLayer& station);

  // The steps for a layer that changes along x. The first leaves its profiles in `profiles_`.
  void find_edges(const MeanFlow& mean, Layers& stations);
  void find_edges_in_channel(const Profiles& mean_u, Layers& stations);
  void find_pressure_gradient(const MeanFlow& mean, Layers& stations);
  void integrate(const Profiles& mean_u, Layers& stations);

  /// The scale factor at the centre of a cell.
  double scale(int station, int j) const {
    return grid_.normal(station).width(j) / grid_.y.width(j);
  }
  /// The length along xi over which a layer of this thickness is smoothed.
  double window(int station, double thickness) const;
  /// It leaves the windows of the smooth thickness.
  void smooth_thickness(Layers& stations);
  /// Smooths one of the conditions of the stations.
  void smooth(Layers& stations, double WallConditions::*condition);

  const Grid& grid_;
  const Stations& places_;
  Side side_;
  ColumnAnalysis column_;
  std::optional<ChannelWalls> walls_;
  bool channel_, curved_;
  double inlet_thickness_;
  double longest_window_;  ///< a longer one would blur the effect of the shape
  Profiles profiles_;
  Profiles flux_of_v_;  ///< hV
  Profiles wide_v_;     ///< as far beyond this rank's stretch as its windows reach
  std::vector<double> dv_dx_;
  Smoother smoother_;
  PerStation<double> windows_;
  PerStation<double> values_;
  PerStation<double> roughness_;
};

}  // namespace wmles
