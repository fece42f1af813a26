#pragma once

#include <vector>

#include "solver/layer/column.hpp"
#include "solver/mesh/profiles.hpp"

namespace wmles {

/// Describes the layer at every station of a mean flow.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid);

  /// From the mean velocity at the cell centres.
  void analyse(const Profiles& mean_u, const Profiles& mean_v, std::vector<LocalLayer>& stations);

 private:
  void analyse_channel(const Profiles& mean_u, LocalLayer& station);
  void analyse_boundary_layer(const Profiles& mean_u, const Profiles& mean_v,
                              std::vector<LocalLayer>& stations);
  void smooth_condition(std::vector<LocalLayer>& stations, double WallConditions::*condition);

  const Grid& grid_;
  ColumnAnalysis column_;
  bool channel_;
  double inlet_thickness_;
  Profiles profiles_;
  std::vector<double> dv_dx_;
  std::vector<double> windows_;
  std::vector<double> values_;
};

}  // namespace wmles
