// What a comparison will cover, as far as that can be told before the run.
#pragma once

#include "io/case/case.hpp"

namespace wmles {

/// delta_99, by the correlation of Green, Weeks and Brooman for Head's shape factor.
inline double thickness_from(double momentum_thickness, double shape_factor) {
  return momentum_thickness * (3.15 + 1.72 / (shape_factor - 1) + shape_factor);
}

/// Sentences that say which stations of the case's reference will be judged, and which will not.
std::vector<std::string> foresee_stations(const Case& run);

}  // namespace wmles
