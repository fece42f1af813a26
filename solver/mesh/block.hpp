#pragma once

#include <algorithm>

#include "solver/core/views.hpp"
#include "solver/mesh/geometry.hpp"
#include "solver/mesh/stations.hpp"

namespace wmles {

/// Values along one direction of a block, with ghosts at each end, and room for whole vectors.
template <class Real>
class Line {
 public:
  template <class Formula>
  Line(Range range, int ghosts, Formula of_global_index)
      : origin_(whole_lines<Real>(ghosts)),
        values_(origin_ + whole_lines<Real>(range.count) + origin_) {
    for (int i = -ghosts; i < range.count + ghosts; ++i) {
      values_[origin_ + i] = static_cast<Real>(of_global_index(range.begin + i));
    }
  }

  Real operator[](int i) const { return values_[origin_ + i]; }
  const Real* data() const { return values_.data() + origin_; }

 private:
  std::ptrdiff_t origin_;
  AlignedVector<Real> values_;
};

/// What the difference formulas need of one direction.
template <class Real>
struct Metrics {
  Metrics(const Axis& axis, Range range, int ghosts)
      : width(range, ghosts, [&](int i) { return axis.width(i); }),
        per_width(range, ghosts, [&](int i) { return 1 / axis.width(i); }),
        spacing(range, ghosts, [&](int i) { return axis.spacing(i); }),
        per_spacing(range, ghosts, [&](int i) { return 1 / axis.spacing(i); }),
        per_two_spacings(range, ghosts,
                         [&](int i) { return 1 / (axis.spacing(i - 1) + axis.spacing(i)); }),
        reach(range, ghosts,
              [&](int i) { return axis.width(i) / (2 * (axis.spacing(i - 1) + axis.spacing(i))); }),
        skew(range, ghosts, [&](int i) { return axis.width(i + 1) / axis.spacing(i) - 1; }) {}

  Line<Real> width;
  Line<Real> per_width;
  Line<Real> spacing;  ///< between the centres of cells i and i + 1
  Line<Real> per_spacing;
  Line<Real> per_two_spacings;  ///< between those of i - 1 and i + 1
  Line<Real> reach;             ///< half the width of cell i, times the last
  Line<Real> skew;  ///< the difference of the widths of cells i + 1 and i, over their sum
};

struct RowIndex {
  int j, k;
};

/// The cells of one rank.
template <class Real>
struct Block {
  Block(const Settings& settings, Ghosts ghost_widths, const Communicator& world)
      : grid(settings),
        ghosts(ghost_widths),
        ranks(world, settings, ghosts),
        stations(ranks, grid.x.cells()),
        nx(ranks.x.count),
        ny(ranks.y.count),
        nz(grid.z.cells()),
        x(grid.x, ranks.x, ghosts.x),
        y(grid.y, ranks.y, ghosts.y),
        geometry(grid, ranks),
        dz(static_cast<Real>(grid.z.width(0))),
        per_dz(static_cast<Real>(1 / grid.z.width(0))),
        tiles(cut_span()) {}
  Block(const Settings&, Ghosts, Communicator&&) = delete;  // it must outlast the block

  Field<Real> make_field() const { return make_planes(ny); }
  Profiles make_profiles() const { return stations.make_profiles(grid.y.cells()); }
  /// Planes with the layout of those of a field.
  Field<Real> make_planes(int count) const { return {nx, count, nz, ghosts}; }
  /// Several quantities on one plane, which therefore need no ghosts along y.
  Field<Real> make_sheets(int count) const { return {nx, count, nz, {.y = 0}}; }

  /// The same on a wall. A rank that does not touch it gets none.
  Field<Real> make_sheets(int count, Side side) const {
    return make_sheets(ranks.touches(side) ? count : 0);
  }

  /// The velocity into the fluid on a row of a wall that this rank touches, as a function of i.
  auto through_wall(const Field<Real>& v, Side side, int k) const {
    return [row = v.row(side == kLower ? -1 : ny - 1, k),
            sign = Real(side == kLower ? 1 : -1)](int i) { return sign * row[i]; };
  }

  /// Ranges of rows along z. A sweep that takes one at a time through all planes finds the plane
  /// before still in the cache, however large the planes are.
  std::vector<Range> cut_span() const {
    constexpr std::size_t kTileBytes = 16384;
    const int rows = std::max<int>(kTileBytes / (nx * sizeof(Real)), 4);
    const int count = (nz + rows - 1) / rows;
    std::vector<Range> ranges(count);
    for (int n = 0; n < count; ++n) ranges[n] = share_of(nz, count, n);
    return ranges;
  }

  /// The row that such a sweep takes next, except at the end of a tile.
  RowIndex row_after(int j, int k, Range tile) const {
    return k + 1 < tile.end() ? RowIndex{j, k + 1} : RowIndex{std::min(j + 1, ny - 1), tile.begin};
  }

  /// A field as this rank's part of a whole-domain array [y][z][x].
  ArrayPart part_of(Field<Real>& field) const {
    const Ghosts own = field.ghosts();
    return {.memory = field.plane(-own.y),
            .memory_shape = {field.ny() + 2 * own.y, nz + 2 * own.z, field.row_stride()},
            .memory_start = {own.y, own.z, own.x},
            .whole_shape = {grid.y.cells(), nz, grid.x.cells()},
            .whole_start = {ranks.y.begin, 0, ranks.x.begin},
            .count = {field.ny(), nz, nx}};
  }

  Views parts_of(Velocity<Real>& velocity) const {
    return {{"u", part_of(velocity.u)}, {"v", part_of(velocity.v)}, {"w", part_of(velocity.w)}};
  }

  Grid grid;
  Ghosts ghosts;
  Decomposition ranks;
  Stations stations;
  int nx;
  int ny;
  int nz;
  Metrics<Real> x;
  Metrics<Real> y;
  Geometry<Real> geometry;
  Real dz;
  Real per_dz;
  std::vector<Range> tiles;
};

}  // namespace wmles
