#include "solver/mesh/halo.hpp"

#include <algorithm>

namespace wmles {
namespace {

template <class Real, class Visit>
void for_each_row(std::initializer_list<Field<Real>*> fields, Range planes, Visit visit) {
  for (Field<Real>* field : fields) {
    for (int j = planes.begin; j < planes.end(); ++j) {
      Real* row = field->row(j, 0);
      for (int left = field->nz(); left > 0; --left, row += field->row_stride()) visit(row);
    }
  }
}

}  // namespace

template <class Real>
void Halo<Real>::fill_x(Fields fields, Range planes) {
  const int nx = (*fields.begin())->nx();
  if (ranks_.layout.x > 1) {
    shift_columns(fields, planes, 0, ranks_.west(), nx, ranks_.east());
    shift_columns(fields, planes, nx - kGhostsX, ranks_.east(), -kGhostsX, ranks_.west());
  } else if (ranks_.periodic_x) {
    for_each_row(fields, planes, [nx](Real* row) { wrap_row(row, nx); });
  }
}

template <class Real>
void Halo<Real>::shift_columns(Fields fields, Range planes, int source, int to, int target,
                               int from) {
  const std::size_t count =
      std::size_t{kGhostsX} * fields.size() * planes.count * (*fields.begin())->nz();
  sent_.resize(std::max(count, sent_.size()));
  received_.resize(sent_.size());
  for_each_row(fields, planes, [source, next = sent_.data()](Real* row) mutable {
    copy_ghost_width(row + source, next);
    next += kGhostsX;
  });
  ranks_.along_x.shift(sent_.data(), to, received_.data(), from, count);
  if (from == Communicator::kNobody) return;
  for_each_row(fields, planes, [target, next = received_.data()](Real* row) mutable {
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
void Halo<Real>::start_y(Fields fields) const {
  for (Field<Real>* field : fields) {
    const int ny = field->ny();
    const std::size_t count = field->plane_stride();
    ranks_.along_y.start_swap(field->plane(0), field->plane(-1), count, ranks_.below(), 0);
    ranks_.along_y.start_swap(field->plane(ny - 1), field->plane(ny), count, ranks_.above(), 1);
  }
}

template class Halo<float>;
template class Halo<double>;

}  // namespace wmles
