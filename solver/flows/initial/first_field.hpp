#pragma once

#include "solver/flows/boundaries/layer_guess.hpp"
#include "solver/mesh/block.hpp"

namespace wmles {

/// Sets a first velocity, which need not be divergence-free. A boundary layer needs a guess of its
/// growth. All ranks call it together.
template <class Real>
void set_first_field(const Block<Real>& block, const Settings& settings, const LayerGuess* guess,
                     Velocity<Real>& velocity);

}  // namespace wmles
