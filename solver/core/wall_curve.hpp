#pragma once

#include <array>
#include <cmath>
#include <functional>
#include <string>

namespace wmles {

/// A quantity that a case gives on one wall. Most are functions of x alone.
struct WallCurve {
  std::string text = {};  ///< as TOML; empty if the case does not give it
  std::function<double(double x, double z, double t)> at = {};
  bool varies_with_z = false, varies_with_time = false;
  double first = -INFINITY, last = INFINITY;  ///< the x that it covers

  explicit operator bool() const { return !text.empty(); }
  /// At z = 0 and t = 0; 0 if it is not given.
  double operator()(double x) const { return at ? at(x, 0, 0) : 0; }

  double mean_along_x(double start, double length) const {
    return mean_of([&](double share) { return (*this)(start + share * length); });
  }
  double mean_along_z(double x, double span) const {
    return varies_with_z ? mean_of([&](double share) { return at(x, share * span, 0); })
                         : (*this)(x);
  }

 private:
  /// A constant keeps every digit.
  static double mean_of(auto value) {
    constexpr int kSamples = 240;
    double mean = 0;
    for (int n = 0; n < kSamples; ++n) mean += (value((n + 0.5) / kSamples) - mean) / (n + 1);
    return mean;
  }
};

/// Of the lower wall, and of the upper one. A case gives both or neither.
using WallCurves = std::array<WallCurve, 2>;

}  // namespace wmles
