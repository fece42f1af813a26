// Keys whose value varies along the walls.
#pragma once

#include "io/case/table_slots.hpp"

namespace wmles {

enum class Varies { kAlongX, kAlongXZAndTime };

/// One curve for all walls, or [lower, upper] in a channel.
Slot wall_curves(WallCurves& target, const RowLayout& layout, Case& owner,
                 Varies varies = Varies::kAlongX);

}  // namespace wmles
