#include "wallmodel/profile/join.hpp"

#include <algorithm>
#include <cmath>

namespace wmles::wall {
namespace {

// In a separated layer theta passes through 0. H must stay large there, and not change its sign.
double shape_factor(double displacement_thickness, double momentum_thickness) {
  if (displacement_thickness <= 0) return 1;
  return 100 * momentum_thickness > displacement_thickness
             ? displacement_thickness / momentum_thickness
             : 100;
}

}  // namespace

JoinedLayer join(const Law& law, const OuterLayer& outer, WallConditions conditions,
                 int most_passes) {
  const double velocity = outer.matching_velocity;
  const double height = conditions.height;
  // With no edge velocity the thicknesses have no scale but the matching velocity.
  const bool has_edge = std::abs(outer.edge_velocity) > 1e-12 * std::abs(velocity);
  const double ratio = has_edge ? velocity / outer.edge_velocity : 1;
  const WallInputs inputs = law.inputs();
  const bool coupled = inputs.shape_factor || inputs.displacement_thickness;

  conditions.displacement_thickness = outer.displacement_thickness;
  conditions.shape_factor = shape_factor(outer.displacement_thickness, outer.momentum_thickness);
  for (int pass = 1;; ++pass) {
    const InnerLayer inner = law.inner_layer(std::abs(velocity), conditions);
    const double displacement = outer.displacement_thickness + height * (1 - ratio * inner.mean);
    const double momentum =
        outer.momentum_thickness + height * ratio * (inner.mean - ratio * inner.mean_square);
    const double shape = shape_factor(displacement, momentum);
    const bool settled =
        std::abs(shape - conditions.shape_factor) <= 2e-5 * shape &&
        std::abs(displacement - conditions.displacement_thickness) <= 1e-4 * std::abs(displacement);
    if (!coupled || settled || pass >= most_passes) {
      return {shape,
              displacement,
              momentum,
              height * velocity * inner.mean,
              height * velocity * velocity * inner.mean_square,
              inner.wall};
    }
    conditions.shape_factor = shape;
    conditions.displacement_thickness = displacement;
  }
}

}  // namespace wmles::wall
