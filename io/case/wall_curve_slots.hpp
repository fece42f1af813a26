// Keys whose value varies along the walls.
#pragma once

#include "io/case/table_slots.hpp"

namespace wmles {

enum class Varies { kAlongX, kAlongXZAndTime };

/// A curve along x, for the lower wall alone.
Slot lower_wall_curve(WallCurve& target, const RowLayout& layout, Case& owner);

/// One curve for all walls, or [lower, upper] in a channel.
Slot wall_curves(WallCurves& target, const RowLayout& layout, Case& owner,
                 Varies varies = Varies::kAlongX);

}  // namespace wmles
