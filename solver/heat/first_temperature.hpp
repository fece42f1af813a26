#pragma once

#include <algorithm>
#include <vector>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// The temperature of a first field, and on an inlet. In a turbulent layer it follows u by
/// Reynolds' analogy, so the recycled eddies of the inlet bring their share of the heat flux with
/// them.
struct FirstTemperature {
  /// The share of the difference at one height, as a function of u.
  struct Share {
    double at_rest = 0, slope = 0;
  };

  /// `height` counts the cells of the whole grid.
  double operator()(int height, double u) const {
    const Share& share = shares[height];
    return datum + difference * std::clamp(share.at_rest + share.slope * u, 0.0, 1.0);
  }

  double datum = 0;  ///< that of the free stream, or of the walls of a channel
  double difference = 0;
  std::vector<Share> shares = {};
};

FirstTemperature first_temperature(const Settings& settings, const Axis& y);

}  // namespace wmles
