#pragma once

#include "solver/settings.hpp"

namespace wmles {

/// A flow's own length and speed, from which defaults and thresholds follow in any units.
struct Scales {
  double thickness;          ///< the half height of a channel, or delta_99 at the inlet
  double velocity;           ///< the bulk or the free-stream velocity
  double friction_velocity;  ///< from a correlation, for starting a run and judging its grid

  double time() const { return thickness / velocity; }
};

/// The lengths, in local thicknesses, over which an inlet and an outlet disturb a boundary layer.
inline constexpr double kInletZone = 10, kOutletZone = 3;

/// It builds the inflow profile of a boundary layer, so it is too slow for the time loop.
Scales estimate_scales(const Settings& settings);

inline constexpr double kKarman = 0.384;

/// U+(y+) in Reichardt's form, with the constants of recent DNS, for first fields and inflows.
double law_of_the_wall(double y_plus);

}  // namespace wmles
