// The shape-factor iteration, which joins a law's inner profile to a resolved outer one.
#pragma once

#include "wallmodel/core/law.hpp"

namespace wmles::wall {

/// Starts from the shape factor of the outer layer alone, and stops when H has settled or after
/// `most_passes`, which is at least 1.
JoinedLayer join(const Law& law, const OuterLayer& outer, WallConditions conditions,
                 int most_passes = 50);

}  // namespace wmles::wall
