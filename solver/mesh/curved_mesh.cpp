#include "solver/mesh/curved_mesh.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace wmles {
namespace {

/// Between the scale factors of neighbouring cells on the wall. Beyond it the cells are no longer
/// nearly rectangles.
constexpr double kGreatestJump = 1.5;

double cross(Point a, Point b) { return a.real() * b.imag() - a.imag() * b.real(); }

std::vector<double> faces_of(const Axis& axis) {
  std::vector<double> faces(axis.cells() + 1);
  for (int n = 0; n <= axis.cells(); ++n) faces[n] = axis.face(n);
  return faces;
}

}  // namespace

CurvedMesh::CurvedMesh(const Passage& passage, const Axis& along, const Axis& across)
    : xi_(along), eta_(across), periodic_(passage.periodic) {
  const double finest = std::min(along.width(0), along.width(along.cells() - 1));
  const ConformalMap map(passage, finest);
  if (!map.converged()) {
    throw ShapeError(fmt::format(
        "cannot be meshed near x = {:.4g}, where it is too steep or leaves too narrow a gap. Make "
        "it gentler there.",
        map.worst_place()));
  }
  eta_ = across.scaled_to(map.height());
  nodes_ = map.points(faces_of(xi_), faces_of(eta_));
  require_smooth_cells();

  for (int i = 0; i < xi_.cells(); ++i) {
    std::vector<double> heights(eta_.cells());
    double length = 0;
    for (int j = 0; j < eta_.cells(); ++j)
      length += heights[j] = scale(kCentre, i, j) * eta_.width(j);
    normals_[0].emplace_back(0, length, heights);
    std::ranges::reverse(heights);
    if (periodic_) normals_[1].emplace_back(0, length, heights);
  }
}

void CurvedMesh::require_smooth_cells() const {
  double worst = 1, where = 0;
  for (int i = 0; i < xi_.cells(); ++i) {
    const bool folds = node(i + 1, 0).real() <= node(i, 0).real() || !(scale(kCentre, i, 0) > 0);
    for (const double ratio : {scale(kFaceOfV, i, -1) / scale(kFaceOfV, i - 1, -1),
                               scale(kFaceOfU, i - 1, 0) / scale(kFaceOfV, i, -1)}) {
      const double jump = folds ? INFINITY : std::max(ratio, 1 / ratio);
      if (jump > worst) worst = jump, where = node(i, 0).real();
    }
  }
  if (worst <= kGreatestJump) return;
  throw ShapeError(
      fmt::format("cannot be meshed near x = {:.4g}, where it bends too sharply for the cells. "
                  "Round it off there, or raise grid.cells.",
                  where));
}

int CurvedMesh::inside(int i) const {
  const int cells = xi_.cells();
  return periodic_ ? (i % cells + cells) % cells : std::clamp(i, 0, cells - 1);
}

Point CurvedMesh::node(int i, int j) const {
  const int cells = xi_.cells(), own = periodic_ ? inside(i) : std::clamp(i, 0, cells);
  const Point stored = nodes_[std::size_t(own) * (eta_.cells() + 1) + j];
  if (periodic_ || own == i) return stored + xi_.length() / cells * (i - own);
  const Point image = node(std::clamp(2 * own - i, 0, cells), j);
  return {2 * stored.real() - image.real(), image.imag()};
}

Point CurvedMesh::centre(int i, int j) const {
  return (node(i, j) + node(i + 1, j) + node(i, j + 1) + node(i + 1, j + 1)) / 4.0;
}

Point CurvedMesh::direction(int i, int j) const {
  const Point along = node(i + 1, j) + node(i + 1, j + 1) - node(i, j) - node(i, j + 1);
  return along / std::abs(along);
}

// Faces and cells have the sizes of the polygons between the nodes. So the cells fill the passage,
// and a uniform stream has no divergence.
double CurvedMesh::scale(Place place, int i, int j) const {
  const int cell = inside(i), rows = eta_.cells();
  if (place == kCorner) return std::sqrt(scale(kFaceOfV, i, j) * scale(kFaceOfV, i + 1, j));
  if (place == kFaceOfV) {
    const int face = std::clamp(j + 1, 0, rows);
    return std::abs(node(cell + 1, face) - node(cell, face)) / xi_.width(cell);
  }
  // The top is a plane of symmetry. Under the wall the trend goes on.
  if (j >= rows) return scale(place, i, rows - 1);
  if (j < 0) {
    const double first = scale(place, i, 0);
    return first * std::pow(first / scale(place, i, 1), eta_.spacing(-1) / eta_.spacing(0));
  }
  if (place == kFaceOfU) {
    const int face = periodic_ ? i + 1 : std::clamp(i + 1, 0, xi_.cells());
    return std::abs(node(face, j + 1) - node(face, j)) / eta_.width(j);
  }
  const double area =
      cross(node(cell + 1, j + 1) - node(cell, j), node(cell, j + 1) - node(cell + 1, j)) / 2;
  return std::sqrt(area / (xi_.width(cell) * eta_.width(j)));
}

double CurvedMesh::least_radius() const {
  double curvature = 0;
  for (int i = 0; i < xi_.cells(); ++i) {
    const Point before = node(i, 0) - node(i - 1, 0), after = node(i + 1, 0) - node(i, 0);
    curvature = std::max(curvature, 2 * std::abs(std::arg(after / before) / (before + after)));
  }
  return 1 / curvature;
}

// Newton's method on the straight-sided cell that holds the last guess, from the nearest centre.
Point CurvedMesh::locate(Point point) const {
  const int reach = periodic_ ? xi_.cells() / 2 : 0;
  int i = 0, j = 0;
  for (int column = -reach; column < xi_.cells() + reach; ++column) {
    for (int row = 0; row < eta_.cells(); ++row) {
      if (std::norm(centre(column, row) - point) < std::norm(centre(i, j) - point))
        i = column, j = row;
    }
  }
  double s = 0.5, t = 0.5;
  for (int pass = 0; pass < 20; ++pass) {
    const Point low = node(i + 1, j) - node(i, j), high = node(i + 1, j + 1) - node(i, j + 1);
    const Point along = low + t * (high - low);
    const Point up = node(i, j + 1) - node(i, j) + s * (high - low);
    const Point miss = point - (node(i, j) + s * low + t * up);
    s += cross(miss, up) / cross(along, up), t += cross(along, miss) / cross(along, up);
    const int next_i = i + (s > 1) - (s < 0);
    const int next_j = std::clamp(j + (t > 1) - (t < 0), 0, eta_.cells() - 1);
    if (periodic_ || next_i == inside(next_i)) s -= next_i - i, i = next_i;
    t -= next_j - j, j = next_j;
    s = std::clamp(s, 0.0, 1.0), t = std::clamp(t, 0.0, 1.0);
  }
  return {xi_.face(inside(i)) + s * xi_.width(i), eta_.face(j) + t * eta_.width(j)};
}

}  // namespace wmles
