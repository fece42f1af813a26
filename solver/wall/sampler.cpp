#include "solver/wall/sampler.hpp"

#include <algorithm>
#include <functional>

#include "solver/layer/matching.hpp"

namespace wmles {

template <class Real>
Sampler<Real>::Sampler(const Block<Real>& block, Side side)
    : block_(block),
      side_(side),
      wall_rank_(block.ranks.wall_rank(side)),
      part_(block.make_sheets(0)),
      upper_weight_(block.nx + 2) {
  runs_.reserve(block.nx + 2);
  senders_.reserve(block.ranks.layout.y);
}

template <class Real>
void Sampler<Real>::set_heights(const Layers& stations) {
  runs_.clear();
  for (int i = -1; i <= block_.nx; ++i) {
    const int station = block_.stations.of_cell(block_.ranks.x.begin + i);
    const Matching matching(block_.grid.normal(station, side_),
                            stations[station].conditions.height);
    upper_weight_[i + 1] = static_cast<Real>(matching.upper_weight);
    if (runs_.empty() || runs_.back().cell != matching.cell) {
      runs_.push_back({{i, 0}, matching.cell});
    }
    ++runs_.back().columns.count;
  }

  senders_.clear();
  for (int rank = 0; rank < block_.ranks.layout.y; ++rank) {
    const Range planes = share_of(block_.grid.y.cells(), block_.ranks.layout.y, rank);
    const auto reaches = [&](const Run& run) {
      return planes.holds(plane_of(run.cell)) || planes.holds(plane_of(run.cell + 1));
    };
    if (rank != wall_rank_ && std::ranges::any_of(runs_, reaches)) senders_.push_back(rank);
  }
  const bool receives = block_.ranks.touches(side_) && !senders_.empty();
  if (part_.ny() == 0 && (receives || sends())) part_ = block_.make_sheets(2);
}

template <class Real>
void Sampler<Real>::sample(std::initializer_list<const Field<Real>*> fields, Field<Real>& sample) {
  constexpr int kNobody = Communicator::kNobody;
  const Communicator& column = block_.ranks.along_y;
  const bool sends_part = sends();
  if (!sends_part && column.rank() != wall_rank_) return;
  Field<Real>& own = sends_part ? part_ : sample;
  vectorised([&] {
    for (const Run& run : runs_) {
      for (int plane = 0; const Field<Real>* field : fields) interpolate(*field, run, own, plane++);
    }
  });
  Real *sum = own.plane(0), *part = part_.plane(0);
  const std::ptrdiff_t count = std::ssize(fields) * own.plane_stride();
  if (sends_part) return column.shift(part, wall_rank_, part, kNobody, count);
  for (const int sender : senders_) {
    column.shift(sum, kNobody, part, sender, count);
    std::transform(sum, sum + count, part, sum, std::plus<>());
  }
}

template <class Real>
int Sampler<Real>::plane_of(int cell) const {
  return side_ == kLower ? cell : block_.grid.y.cells() - 1 - cell;
}

template <class Real>
std::optional<int> Sampler<Real>::own_plane(int cell) const {
  const int j = plane_of(cell);
  if (!block_.ranks.y.holds(j)) return std::nullopt;
  return j - block_.ranks.y.begin;
}

// A plane that another rank holds counts as zero here, and the sum over ranks completes the result.
template <class Real>
void Sampler<Real>::interpolate(const Field<Real>& field, const Run& run, Field<Real>& sample,
                                int plane) const {
  const std::optional<int> lower = own_plane(run.cell), upper = own_plane(run.cell + 1);
  const Real has_lower = lower ? 1 : 0, has_upper = upper ? 1 : 0;
  const Real* weight = upper_weight_.data() + 1;
  const int begin = run.columns.begin, end = run.columns.end();
  for (int k = -1; k <= block_.nz; ++k) {
    const Real* below = field.row(lower.value_or(0), k);
    const Real* above = field.row(upper.value_or(0), k);
    Real* result = sample.row(plane, k);
#pragma omp simd
    for (int i = begin; i < end; ++i) {
      result[i] = has_lower * (1 - weight[i]) * below[i] + has_upper * weight[i] * above[i];
    }
  }
}

template class Sampler<float>;
template class Sampler<double>;

}  // namespace wmles
