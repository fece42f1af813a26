#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// Interpolation to the matching height, linear in ln y, between two cell centres.
struct Matching {
  /// A height below the first centre is raised to it.
  Matching(const Axis& y, double wanted_height)
      : height(std::clamp(wanted_height, y.centre(0), y.centre(y.cells() - 1))),
        cell(std::clamp(y.centre_before(height), 0, y.cells() - 2)),
        upper_weight(std::log(height / y.centre(cell)) /
                     std::log(y.centre(cell + 1) / y.centre(cell))) {}

  double sample(std::span<const double> profile) const {
    return profile[cell] + upper_weight * (profile[cell + 1] - profile[cell]);
  }

  double height;
  int cell;
  double upper_weight;
};

}  // namespace wmles
