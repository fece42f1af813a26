#pragma once

#include <complex>
#include <functional>
#include <span>
#include <vector>

namespace wmles {

/// x + iy.
using Point = std::complex<double>;

/// The space between a wall y = shape(x) and a level top.
struct Passage {
  std::function<double(double)> shape;
  double start, length;  ///< along x
  double top;
  bool periodic;  ///< or else the wall goes on level beyond both ends
};

/// Maps a rectangle in the plane (xi, eta) onto a passage, and keeps all angles. The rectangle is
/// as long as the passage, and its lower corners go to the ends of the wall. Its lines are those of
/// the potential flow. The map is a Fourier series, whose coefficients come from Theodorsen's
/// iteration.
class ConformalMap {
 public:
  /// The wall passes through points of the shape, which lie about `spacing` apart.
  ConformalMap(const Passage& passage, double spacing);

  /// Of the rectangle. It is the one for which the map exists.
  double height() const { return height_ / zoom_; }
  /// Whether the iteration has settled. If not, it is furthest from that at x = worst_place().
  bool converged() const { return converged_; }
  double worst_place() const { return worst_place_; }

  /// As [xi][eta].
  std::vector<Point> points(std::span<const double> xi, std::span<const double> eta) const;

 private:
  /// The xi of the series at which the wall has this x, counted from `origin_`.
  double find_on_wall(double x) const;

  double start_, top_;
  double origin_;          ///< where the series starts
  double wavenumber_ = 0;  ///< of the longest wave
  double height_ = 0;
  double shift_ = 0;  ///< along x, which leaves the origin in its place
  /// Where the rectangle starts in the plane of the series, and how much larger it is there.
  double first_ = 0, zoom_ = 1;
  std::vector<std::complex<double>> waves_;  ///< of the wall's height as a function of xi
  bool converged_ = false;
  double worst_place_ = 0;
};

}  // namespace wmles
