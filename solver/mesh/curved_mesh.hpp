#pragma once

#include <array>
#include <stdexcept>

#include "solver/mesh/axis.hpp"
#include "solver/mesh/conformal_map.hpp"

namespace wmles {

/// Where a cell keeps a value, in the x-y plane. The faces and the corner are its far ones.
enum Place { kCentre, kFaceOfU, kFaceOfV, kCorner, kPlaceCount };

/// No grid follows this shape. The message goes on from the name of the key.
class ShapeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The cells of a rectangle in the plane (xi, eta), carried onto a passage by a conformal map. They
/// meet at right angles, and each is stretched alike in both directions, by the scale factor.
class CurvedMesh {
 public:
  /// `along` spans the passage, and `across` gives only the shares of its height. Throws
  /// ShapeError.
  CurvedMesh(const Passage& passage, const Axis& along, const Axis& across);

  const Axis& eta() const { return eta_; }

  /// Where face i along xi meets face j along eta. Beyond the ends the mesh repeats, or is mirrored
  /// in x.
  Point node(int i, int j) const;
  Point centre(int i, int j) const;
  /// The unit vector along xi, at the centre of a cell.
  Point direction(int i, int j) const;
  /// A length over that in the rectangle, in any cell or ghost.
  double scale(Place place, int i, int j) const;
  /// The point of the rectangle that goes to `point`, or the nearest on its edge.
  Point locate(Point point) const;

  /// Of the curvature of the lower wall, as the cells see it.
  double least_radius() const;

  /// The true heights of the cells over a wall, from that wall outward.
  const Axis& normal(int i, int side) const { return normals_[side][inside(i)]; }

 private:
  /// The cell that a ghost along xi copies.
  int inside(int i) const;
  void require_smooth_cells() const;

  Axis xi_, eta_;
  bool periodic_;
  std::vector<Point> nodes_;  ///< as [i][j]
  std::array<std::vector<Axis>, 2> normals_;
};

}  // namespace wmles
