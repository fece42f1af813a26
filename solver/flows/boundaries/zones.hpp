#pragma once

namespace wmles {

/// The lengths, in local thicknesses, over which an inlet and an outlet disturb a boundary layer.
inline constexpr double kInletZone = 10, kOutletZone = 3;

}  // namespace wmles
