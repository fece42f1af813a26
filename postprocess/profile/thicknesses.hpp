// The displacement and momentum thicknesses of a reference profile, in its wall units.
#pragma once

#include <string>

#include "postprocess/profile/curve.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {

/// The part of a profile U+(y+) between a height and the edge of the layer, by planar integrals.
OuterLayer layer_above(double height, const Curve& velocity, double re_tau);

/// The same from the wall. Throws InputError, which names the file, if it has no shape factor.
OuterLayer whole_layer(const std::string& file, const Curve& velocity, double re_tau);

}  // namespace wmles
