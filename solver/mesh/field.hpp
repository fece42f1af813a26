#pragma once

#include <cstddef>

#include "numerics/lanes.hpp"
#include "solver/mesh/aligned_vector.hpp"
#include "solver/parallel/decomposition.hpp"

namespace wmles {

/// A row of a field and its neighbours: f(i, dj, dk) lies dj planes above and dk rows across.
template <class Real>
struct Stencil {
  const Real* row;
  std::ptrdiff_t plane_stride;
  std::ptrdiff_t row_stride;

  auto operator()(auto i, int dj = 0, int dk = 0) const {
    return load(row + dj * plane_stride + dk * row_stride, i);
  }
  /// The same in cell i + 1.
  auto next(auto i, int dj = 0, int dk = 0) const {
    return load_after<1>(row + dj * plane_stride + dk * row_stride, i);
  }
  /// About a row of another field of this layout. Shared strides leave a loop more registers.
  Stencil moved_to(const Real* other) const { return {other, plane_stride, row_stride}; }
};

/// One rank's values, stored as planes (j, along y) of rows (k, along z) of cells (i, along x),
/// with ghosts all round. Cell 0 of each row starts a cache line.
template <class Real>
class Field {
 public:
  Field(int nx, int ny, int nz, Ghosts ghosts = {})
      : nx_(nx),
        ny_(ny),
        nz_(nz),
        ghosts_(ghosts),
        row_stride_(whole_lines<Real>(nx + 2 * ghosts.x)),
        plane_stride_(row_stride_ * (nz + 2 * ghosts.z)),
        origin_(whole_lines<Real>(ghosts.x) + ghosts.y * plane_stride_ + ghosts.z * row_stride_),
        values_(whole_lines<Real>(ghosts.x) + plane_stride_ * (ny + 2 * ghosts.y)) {}

  int nx() const { return nx_; }
  int ny() const { return ny_; }
  int nz() const { return nz_; }
  Ghosts ghosts() const { return ghosts_; }
  std::ptrdiff_t row_stride() const { return row_stride_; }
  std::ptrdiff_t plane_stride() const { return plane_stride_; }

  Real* row(int j, int k) { return values_.data() + offset(j, k); }
  const Real* row(int j, int k) const { return values_.data() + offset(j, k); }
  /// The plane_stride() values of plane j, ghosts included.
  Real* plane(int j) { return row(j, -ghosts_.z) - ghosts_.x; }
  const Real* plane(int j) const { return row(j, -ghosts_.z) - ghosts_.x; }
  Stencil<Real> around(int j, int k) const { return {row(j, k), plane_stride_, row_stride_}; }

  void scale(double factor) {
    for (Real& value : values_) value *= static_cast<Real>(factor);
  }

 private:
  std::ptrdiff_t offset(int j, int k) const {
    return origin_ + j * plane_stride_ + k * row_stride_;
  }

  int nx_;
  int ny_;
  int nz_;
  Ghosts ghosts_;
  std::ptrdiff_t row_stride_;
  std::ptrdiff_t plane_stride_;
  std::ptrdiff_t origin_;
  AlignedVector<Real> values_;
};

/// Each cell owns the faces on its far sides: u(i) lies between cells i and i + 1, and so on.
template <class Real>
struct Velocity {
  explicit Velocity(Field<Real> each) : u(each), v(each), w(std::move(each)) {}

  std::array<Field<Real>*, 3> components() { return {&u, &v, &w}; }

  Field<Real> u;
  Field<Real> v;
  Field<Real> w;
};

}  // namespace wmles
