// Commented cases to start from. Their grids are those that docs/validation.md measures.
#pragma once

#include <string>

namespace wmles {

std::string first_channel(double re_tau);

/// A flat plate that reaches `re_theta` clear of its inlet and its outlet.
std::string first_boundary_layer(double re_theta);

}  // namespace wmles
