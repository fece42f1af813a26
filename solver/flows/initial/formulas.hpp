// First fields, as functions of position alone, so that every grid and rank count gets the same.
#pragma once

#include <functional>

#include "solver/flows/boundaries/layer_guess.hpp"

namespace wmles {

using VelocityFormula = std::function<double(int component, double x, double y, double z)>;

/// The field that `initial.field` names.
VelocityFormula first_channel(const Settings& settings, const Grid& grid);

/// The inflow, stretched and slowed as the guess says. It refers to the grid and the guess.
VelocityFormula first_boundary_layer(const Settings& settings, const Grid& grid,
                                     const LayerGuess& guess);

}  // namespace wmles
