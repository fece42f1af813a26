#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace wmles {

/// Linear interpolation between points whose x rises; constant beyond the ends.
inline double interpolate(const std::vector<double>& x, const std::vector<double>& values,
                          double at) {
  if (!(at > x.front())) return values.front();
  if (at >= x.back()) return values.back();
  const std::size_t n = std::upper_bound(x.begin(), x.end(), at) - x.begin();
  return std::lerp(values[n - 1], values[n], (at - x[n - 1]) / (x[n] - x[n - 1]));
}

}  // namespace wmles
