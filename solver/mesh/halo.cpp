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
  const int nx = (*fields.begin())->nx(), width = (*fields.begin())->ghosts().x;
  if (ranks_.layout.x > 1) {
    // A rank with fewer cells than that passes on the ghosts that it has just received.
    for (int done = 0; done < width; done += ranks_.shortest_x) {
      const int count = std::min(width - done, ranks_.shortest_x), depth = done + count;
      shift_columns(fields, planes, count, done, ranks_.west(), nx + done, ranks_.east());
      shift_columns(fields, planes, count, nx - depth, ranks_.east(), -depth, ranks_.west());
    }
  } else if (ranks_.periodic_x) {
    for_each_row(fields, planes, [nx, width](Real* row) { wrap_row(row, nx, width); });
  }
}

template <class Real>
void Halo<Real>::shift_columns(Fields fields, Range planes, int width, int source, int to,
                               int target, int from) {
  const std::size_t count = fields.size() * width * planes.count * (*fields.begin())->nz();
  sent_.resize(std::max(count, sent_.size()));
  received_.resize(sent_.size());
  for_each_row(fields, planes, [source, width, next = sent_.data()](Real* row) mutable {
    copy_ghosts(row + source, width, next);
    next += width;
  });
  ranks_.along_x.shift(sent_.data(), to, received_.data(), from, count);
  if (from == Communicator::kNobody) return;
  for_each_row(fields, planes, [target, width, next = received_.data()](Real* row) mutable {
    copy_ghosts(next, width, row + target);
    next += width;
  });
}

template <class Real>
void Halo<Real>::fill_z(Field<Real>& field, Range planes) {
  const int nz = field.nz();
  const Ghosts ghosts = field.ghosts();
  const int length = field.nx() + 2 * ghosts.x;
  for (int j = planes.begin; j < planes.end(); ++j) {
    // Outward, so that a span narrower than the ghosts repeats.
    for (int g = 0; g < ghosts.z; ++g) {
      std::copy_n(field.row(j, nz - 1 - g) - ghosts.x, length, field.row(j, -1 - g) - ghosts.x);
      std::copy_n(field.row(j, g) - ghosts.x, length, field.row(j, nz + g) - ghosts.x);
    }
  }
}

template <class Real>
void Halo<Real>::level_at_outlet(Field<Real>& field, Range planes) const {
  if (!ranks_.at_outlet()) return;
  for_each_row<Real>({&field}, planes, [nx = field.nx()](Real* row) { row[nx] = row[nx - 1]; });
}

template <class Real>
void Halo<Real>::start_y(Fields fields) const {
  for (Field<Real>* field : fields) {
    const int ny = field->ny(), depth = field->ghosts().y;
    const std::size_t count = depth * field->plane_stride();
    ranks_.along_y.start_swap(field->plane(0), field->plane(-depth), count, ranks_.below(), 0);
    ranks_.along_y.start_swap(field->plane(ny - depth), field->plane(ny), count, ranks_.above(), 1);
  }
}

template class Halo<float>;
template class Halo<double>;

}  // namespace wmles
