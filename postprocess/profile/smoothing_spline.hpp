#pragma once

#include <span>
#include <vector>

namespace wmles {

/// Values at equal steps from the first x to the last. They pass near the points, and bend little
/// within `length`: the least squares of the misfit and of length^2 times the second derivative.
/// x must rise.
std::vector<double> smoothing_spline(std::span<const double> x, std::span<const double> y,
                                     double length, int intervals);

}  // namespace wmles
