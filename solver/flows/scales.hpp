#pragma once

#include "solver/core/settings.hpp"

namespace wmles {

/// It builds the inflow profile of a boundary layer, which is slow, so settings keep the result.
Scales estimate_scales(const Settings& settings);

}  // namespace wmles
