#pragma once

#include <array>
#include <cmath>

namespace wmles {

/// A vector in the plane of the walls.
struct Planar {
  double x = 0;
  double z = 0;

  double norm() const { return std::hypot(x, z); }
  /// Along +x, for a vector of length 0.
  Planar direction() const { return norm() > 0 ? Planar{x / norm(), z / norm()} : Planar{1, 0}; }
  double along(Planar other) const { return x * other.x + z * other.z; }

  friend Planar operator+(Planar a, Planar b) { return {a.x + b.x, a.z + b.z}; }
  friend Planar operator-(Planar a, Planar b) { return {a.x - b.x, a.z - b.z}; }
  friend Planar operator*(double factor, Planar a) { return {factor * a.x, factor * a.z}; }
};

/// Of the lower wall, and of the upper one.
using PerWall = std::array<Planar, 2>;

}  // namespace wmles
