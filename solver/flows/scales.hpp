#pragma once

#include "solver/core/settings.hpp"

namespace wmles {

/// It builds the inflow profile of a boundary layer, which is slow, so settings keep the result.
Scales estimate_scales(const Settings& settings);

/// Of the steady flow that a channel's forcing at one instant would make. They may be 0.
Scales channel_scales_at(const Settings& settings, double time);

/// The time in which a flow forgets its eddies: 100 δ/U in a channel, and one pass through the box
/// behind an inlet.
double passage_time(const Settings& settings);

/// The time after which the first field, or a change of the case, no longer shows in the means.
double settling_time(const Settings& settings);

/// A boundary layer's thickness at the end of each cell, over that at the inlet, roughly. It takes
/// no account of a transpiration.
std::vector<double> estimate_growth(const Settings& settings);

/// A height that a boundary layer will stay under. It is 0 under a given transpiration, where the
/// layer's growth acts back on its free stream, and the guess is too rough to thin the grid by.
double estimate_layer_height(const Settings& settings);

}  // namespace wmles
