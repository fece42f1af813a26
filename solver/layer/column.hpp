#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "solver/mesh/grid.hpp"
#include "solver/mesh/per_station.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

/// The state of the mean layer over one station, or over one wall face.
struct LocalLayer {
  WallConditions conditions;  ///< what the wall model is given: integrals stop at the thickness
  WallSolution wall = {};     ///< its solution for the mean velocity
  double edge_velocity = 0;
  double flux = 0;  ///< the integral of U over the height of the box, in a boundary layer
  // As DNS report them: integrated into the free stream.
  double displacement_thickness = 0;
  double momentum_thickness = 0;

  /// At most 100, which a separated layer passes as its momentum thickness vanishes.
  double shape_factor() const {
    if (!(displacement_thickness > 0)) return 0;
    return displacement_thickness / std::max(momentum_thickness, displacement_thickness / 100);
  }
};

/// Over a rank's own stations, and one more on each side.
using Layers = PerStation<LocalLayer>;

/// The steady wall law of a case; nothing for a no-slip or free-slip wall.
std::optional<WallModel> make_wall_model(const Settings& settings);

/// Turns U into the vorticity-based velocity, U minus the integral of dV/dx from the wall, which is
/// uniform in any irrotational free stream.
void remove_turning(const Axis& y, std::span<const double> dv_dx, std::span<double> profile);

/// The thickness of the layer on one wall of a channel whose core has shear of its own. y dU/dy is
/// level in a logarithmic layer and peaks in a separated one, and the edge is where it has fallen
/// to a quarter of its peak. It lies in the faster half of the flow, and so over any bubble.
double thickness_under_sheared_core(const Axis& y, std::span<const double> profile);

/// Finds the edge and the integrals of one profile, given at the centres of the cells `y`, from
/// the wall outward.
class ColumnAnalysis {
 public:
  explicit ColumnAnalysis(const Settings& settings);

  /// Sets the thickness and the edge velocity. In a boundary layer the profile is the
  /// vorticity-based one.
  void find_edge(const Axis& y, std::span<const double> profile, LocalLayer& layer) const;

  /// The same for a thickness that is known.
  void place_edge(const Axis& y, std::span<const double> profile, double thickness,
                  LocalLayer& layer) const;

  /// Sets the matching height for the layer's thickness.
  void place_matching(const Axis& y, LocalLayer& layer) const;

  /// Completes a layer whose edge, matching height and pressure gradient are known. Under the
  /// matching height it takes the wall model's profile.
  void integrate(const Axis& y, std::span<const double> profile, LocalLayer& layer) const;

 private:
  /// Where the free stream starts, for a layer of this thickness.
  double free_stream_height(const Axis& y, double thickness) const;

  std::optional<WallModel> model_;
  bool flat_channel_;
  double viscosity_;
  double matching_fraction_;
  double inlet_thickness_;
  /// In the velocity at the top. Behind a bump a layer stays level at over half of that. A steered
  /// top may be as far off.
  double slowest_edge_;
};

}  // namespace wmles
