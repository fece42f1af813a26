#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/mesh/profiles.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

/// The state of the mean layer at one station.
struct LocalLayer {
  WallConditions conditions;  ///< what the wall model is given: integrals stop at the thickness
  WallSolution wall;          ///< its solution for the mean velocity
  double edge_velocity = 0;
  // As DNS report them: integrated into the free stream.
  double displacement_thickness = 0;
  double momentum_thickness = 0;

  double shape_factor() const {
    return momentum_thickness > 0 ? displacement_thickness / momentum_thickness : 0;
  }
};

/// The wall model of a case; nothing for a no-slip or free-slip wall.
std::optional<WallModel> make_wall_model(const Settings& settings);

/// Finds the edge, the thicknesses and the shape factor of a mean flow, with the wall model's
/// profile under the matching height.
class LayerAnalysis {
 public:
  LayerAnalysis(const Settings& settings, const Grid& grid);

  /// From the mean velocity at the cell centres.
  void analyse(const Profiles& mean_u, const Profiles& mean_v, std::vector<LocalLayer>& stations);

 private:
  void analyse_channel(const Profiles& mean_u, LocalLayer& station);
  /// Completes a station whose thickness, edge velocity and pressure gradient are known.
  void integrate(std::span<const double> profile, double free_stream_height, LocalLayer& station) const;

  const Grid& grid_;
  std::optional<WallModel> model_;
  bool channel_;
  double viscosity_;
  double matching_fraction_;
  std::vector<double> column_;
};

}  // namespace wmles
