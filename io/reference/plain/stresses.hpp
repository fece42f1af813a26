// The Reynolds stresses of a plain profile.
#pragma once

#include <optional>

#include "io/reference/plain/heights.hpp"

namespace wmles {

enum class IfUnscaled { kLeaveOut, kRefuse };

/// A variance, or uv with the sign that it has above a lower wall, in the square of the unit of
/// `velocity`. That is in wall units if it has no values. Empty if the table lacks the stress.
std::vector<double> take_stress(NamedTable& table, Quantity quantity, const Heights& heights,
                                const Series& velocity, IfUnscaled if_unscaled);

}  // namespace wmles
