// The scale factor h of the grid, as the kernels read it. Each formula is written once, for a type
// H. Over a flat wall that is FlatScales, and the formula compiles to the Cartesian one.
#pragma once

#include "numerics/constants.hpp"
#include "solver/mesh/field.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/parallel/decomposition.hpp"

namespace wmles {

struct FlatScales {
  static constexpr bool kCurved = false;

  FlatScales in_plane(int /*j*/) const { return {}; }
  One scale(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
  One per_scale(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
  One area(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
  One per_area(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
  Zero added_area(Place /*place*/, auto /*i*/) const { return {}; }
  Zero slope_x(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
  Zero slope_y(Place /*place*/, auto /*i*/, int /*dj*/ = 0) const { return {}; }
};

/// Those of one plane of cells, and of the planes `dj` above it. They are the same in all its rows.
template <class Real>
class CurvedScales {
 public:
  static constexpr bool kCurved = true;
  /// The first of the rows of each quantity, in a plane of the field that holds them.
  enum Row {
    kScale = 0,
    kPerScale = kPlaceCount,
    kSlopeX = 2 * kPlaceCount,
    kSlopeY = 3 * kPlaceCount,
    kLead = 4 * kPlaceCount,
    kRows
  };

  CurvedScales(const Field<Real>& values, int j) : values_(&values), rows_(values.around(j, 0)) {}

  CurvedScales in_plane(int j) const { return {*values_, j}; }
  auto scale(Place place, auto i, int dj = 0) const { return read(kScale, place, i, dj); }
  auto per_scale(Place place, auto i, int dj = 0) const { return read(kPerScale, place, i, dj); }
  /// h^2
  auto area(Place place, auto i, int dj = 0) const {
    return scale(place, i, dj) * scale(place, i, dj);
  }
  auto per_area(Place place, auto i, int dj = 0) const {
    return per_scale(place, i, dj) * per_scale(place, i, dj);
  }
  auto added_area(Place place, auto i) const { return area(place, i) - 1; }
  /// dh/dxi and dh/deta, at a centre or a corner.
  auto slope_x(Place place, auto i, int dj = 0) const { return read(kSlopeX, place, i, dj); }
  auto slope_y(Place place, auto i, int dj = 0) const { return read(kSlopeY, place, i, dj); }
  /// x less xi, at a centre.
  auto lead(auto i) const { return read(kLead, kCentre, i, 0); }

 private:
  auto read(int quantity, int place, auto i, int dj) const {
    return rows_(i, dj, quantity + place);
  }

  const Field<Real>* values_;
  Stencil<Real> rows_;
};

/// The scale factors of one rank's cells.
template <class Real>
class Geometry {
 public:
  Geometry(const Grid& grid, const Decomposition& ranks)
      : values_(ranks.x.count, grid.mesh ? ranks.y.count : 0, Curved::kRows,
                {.x = kGhosts, .y = grid.mesh ? kGhosts : 0}) {
    for (int j = -kGhosts; grid.mesh && j < ranks.y.count + kGhosts; ++j) {
      for (int i = -kGhosts; i < ranks.x.count + kGhosts; ++i)
        measure(grid, ranks.x.begin + i, ranks.y.begin + j, values_.row(j, 0) + i);
    }
  }

  bool is_curved() const { return values_.ny() > 0; }
  /// Only if it is curved.
  CurvedScales<Real> curved(int j) const { return {values_, j}; }
  /// For loops that are not worth compiling twice.
  Real scale(Place place, int i, int j) const {
    return is_curved() ? curved(j).scale(place, i) : 1;
  }

  /// Calls `kernel` with the scales of plane j.
  auto with_scales(const auto& kernel, int j = 0) const {
    return is_curved() ? kernel(curved(j)) : kernel(FlatScales{});
  }
  /// The same, compiled for the best instructions.
  void vectorised_in(int j, const auto& kernel) const {
    with_scales([&](auto h) { vectorised([&] { kernel(h); }); }, j);
  }

 private:
  using Curved = CurvedScales<Real>;
  static constexpr int kGhosts = 2;

  void measure(const Grid& grid, int i, int j, Real* first) const {
    const auto set = [&](int quantity, int place, double value) {
      first[(quantity + place) * values_.row_stride()] = static_cast<Real>(value);
    };
    const auto h = [&](Place place, int di, int dj) { return grid.scale(place, i + di, j + dj); };
    for (const Place place : {kCentre, kFaceOfU, kFaceOfV, kCorner}) {
      set(Curved::kScale, place, h(place, 0, 0));
      set(Curved::kPerScale, place, 1 / h(place, 0, 0));
    }
    if (j >= 0 && j < grid.y.cells())
      set(Curved::kLead, kCentre, grid.centre(i, j).real() - grid.x.centre(i));
    set(Curved::kSlopeX, kCentre, (h(kFaceOfU, 0, 0) - h(kFaceOfU, -1, 0)) / grid.x.width(i));
    set(Curved::kSlopeY, kCentre, (h(kFaceOfV, 0, 0) - h(kFaceOfV, 0, -1)) / grid.y.width(j));
    set(Curved::kSlopeX, kCorner, (h(kFaceOfV, 1, 0) - h(kFaceOfV, 0, 0)) / grid.x.spacing(i));
    set(Curved::kSlopeY, kCorner, (h(kFaceOfU, 0, 1) - h(kFaceOfU, 0, 0)) / grid.y.spacing(j));
  }

  Field<Real> values_;
};

}  // namespace wmles
