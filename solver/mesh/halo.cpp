#include "solver/mesh/halo.hpp"

#include <algorithm>
#include <cstring>

namespace wmles {
namespace {

template <class Real>
void copy_ghost_width(const Real* from, Real* to) {
  std::memcpy(to, from, kGhostsX * sizeof(Real));
}

template <class Real, class Visit>
void for_each_row(Field<Real>& field, Range planes, Visit visit) {
  for (int j = planes.begin; j < planes.end(); ++j) {
    for (int k = 0; k < field.nz(); ++k) visit(field.row(j, k));
  }
}

}  // namespace

template <class Real>
void Halo<Real>::fill_x(Field<Real>& field, Range planes) {
  const int nx = field.nx();
  if (ranks_.layout.x > 1) {
    shift_columns(field, planes, 0, ranks_.west(), nx, ranks_.east());
    shift_columns(field, planes, nx - kGhostsX, ranks_.east(), -kGhostsX, ranks_.west());
  } else if (ranks_.periodic_x) {
    for_each_row(field, planes, [nx](Real* row) {
      copy_ghost_width(row, row + nx);
      copy_ghost_width(row + nx - kGhostsX, row - kGhostsX);
    });
  }
}

template <class Real>
void Halo<Real>::shift_columns(Field<Real>& field, Range planes, int source, int to, int target,
                               int from) {
  const std::size_t count = std::size_t{kGhostsX} * planes.count * field.nz();
  sent_.resize(std::max(count, sent_.size()));
  received_.resize(sent_.size());
  for_each_row(field, planes, [source, next = sent_.data()](Real* row) mutable {
    copy_ghost_width(row + source, next);
    next += kGhostsX;
  });
  ranks_.along_x.shift(sent_.data(), to, received_.data(), from, count);
  if (from == Communicator::kNobody) return;
  for_each_row(field, planes, [target, next = received_.data()](Real* row) mutable {
    copy_ghost_width(next, row + target);
    next += kGhostsX;
  });
}

template <class Real>
void Halo<Real>::fill_z(Field<Real>& field, Range planes) {
  const int nz = field.nz();
  const int length = field.nx() + 2 * kGhostsX;
  for (int j = planes.begin; j < planes.end(); ++j) {
    std::copy_n(field.row(j, nz - 1) - kGhostsX, length, field.row(j, -1) - kGhostsX);
    std::copy_n(field.row(j, 0) - kGhostsX, length, field.row(j, nz) - kGhostsX);
  }
}

template <class Real>
void Halo<Real>::fill_y(std::initializer_list<Field<Real>*> fields) const {
  for (Field<Real>* field : fields) {
    const int ny = field->ny();
    const std::size_t count = field->plane_stride();
    ranks_.along_y.start_swap(field->plane(0), field->plane(-1), count, ranks_.below(), 0);
    ranks_.along_y.start_swap(field->plane(ny - 1), field->plane(ny), count, ranks_.above(), 1);
  }
  ranks_.along_y.finish();
}

template class Halo<float>;
template class Halo<double>;

}  // namespace wmles
