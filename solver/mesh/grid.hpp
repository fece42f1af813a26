#pragma once

#include <memory>

#include "solver/core/settings.hpp"
#include "solver/mesh/curved_mesh.hpp"

namespace wmles {

/// The cells of the whole box. Over a shaped wall the axes x and y are the xi and eta of its mesh,
/// and the functions give the true places and lengths. A side is 0 for the lower wall, and else 1.
struct Grid {
  explicit Grid(const Settings& settings);

  /// As it would be over a flat wall.
  static Axis wall_normal_axis(const Settings& settings);
  /// 0 is x, 1 is y and 2 is z.
  const Axis& along(int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }

  /// Where the box starts.
  double height() const { return node(0, y.cells()).imag() - node(0, 0).imag(); }

  double scale(Place place, int i, int j) const { return mesh ? mesh->scale(place, i, j) : 1; }
  Point node(int i, int j) const { return mesh ? mesh->node(i, j) : Point(x.face(i), y.face(j)); }
  Point centre(int i, int j) const {
    return mesh ? mesh->centre(i, j) : Point(x.centre(i), y.centre(j));
  }
  /// Of u, at the centre of a cell. v is at a right angle to it.
  Point direction(int i, int j) const { return mesh ? mesh->direction(i, j) : 1; }
  /// The place of a point on the axes x and y.
  Point locate(Point point) const { return mesh ? mesh->locate(point) : point; }

  /// The cells over a wall face, from the wall outward. A flat channel is alike from both sides.
  const Axis& normal(int i, int side = 0) const { return mesh ? mesh->normal(i, side) : y; }
  /// The faces of u across the box, from the inlet's, which is 0.
  Axis section(int face) const;

  double wall_scale(int i, int side = 0) const {
    return scale(kFaceOfV, i, side == 0 ? -1 : y.cells() - 1);
  }
  double wall_width(int i) const { return wall_scale(i) * x.width(i); }
  /// The centre of a wall face.
  Point on_wall(int i, int side = 0) const;
  /// The face of the lower wall that holds an x, or the nearest one.
  int wall_cell_at(double position) const;

  std::shared_ptr<const CurvedMesh> mesh;  ///< null without wall.shape
  Axis x;
  Axis y;
  Axis z;
};

/// For Settings::mesh. Throws ShapeError.
std::shared_ptr<const CurvedMesh> make_mesh(const Settings& settings);

}  // namespace wmles
