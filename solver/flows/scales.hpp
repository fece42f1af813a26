#pragma once

#include "solver/core/settings.hpp"

namespace wmles {

/// It builds the inflow profile of a boundary layer, which is slow, so settings keep the result.
Scales estimate_scales(const Settings& settings);

/// A height that a boundary layer will stay under. It is 0 under a given transpiration, where the
/// layer's growth acts back on its free stream, and the guess is too rough to thin the grid by.
double estimate_layer_height(const Settings& settings);

}  // namespace wmles
