#include "solver/pressure/span_modes.hpp"

#include "solver/core/phases.hpp"
#include "solver/mesh/fft.hpp"

namespace wmles {

template <class Real>
SpanModes<Real>::SpanModes(const Block<Real>& block)
    : block_(block),
      world_(block.ranks.world),
      nx_(block.grid.x.cells()),
      span_(block),
      groups_((span_.mode_count() + kModes - 1) / kModes),
      own_(share_of(groups_, world_.size(), world_.rank())),
      plane_(groups_ * kModes * span_.row_stride()),
      local_(std::size_t(groups_) * block.nx * block.ny),
      whole_(std::size_t(own_.count) * nx_ * block.grid.y.cells()) {
  const RankLayout layout = block.ranks.layout;
  constexpr std::size_t kReals = 2 * kModes;
  for (int rank = 0; rank < world_.size(); ++rank) {
    const Range x = share_of(nx_, layout.x, rank % layout.x);
    const Range y = share_of(block.grid.y.cells(), layout.y, rank / layout.x);
    blocks_.push_back({x, y});
    by_group_.add(kReals * share_of(groups_, world_.size(), rank).count * block.nx * block.ny);
    by_cell_.add(kReals * own_.count * x.count * y.count);
  }
}

template <class Real>
void SpanModes<Real>::for_each_group(int j, auto visit) {
  vectorised([&] {
    for (std::ptrdiff_t group = 0; group < groups_; ++group) {
      visit(&plane_[group * kModes * span_.row_stride()],
            &local_[(group * block_.ny + j) * block_.nx]);
    }
  });
}

template <class Real>
void SpanModes<Real>::load(int j, Real* plane) {
  const During during(Phase::kTransforms);
  span_.forward(plane, plane_.data());
  for_each_group(j, [nx = block_.nx, stride = span_.row_stride()](const auto* rows, Values* cells) {
    for (int i = 0; i < nx; ++i) {
      Values values;
      for (int m = 0; m < kModes; ++m) {
        values.real[m] = rows[m * stride + i].real();
        values.imaginary[m] = rows[m * stride + i].imag();
      }
      cells[i] = values;
    }
  });
}

template <class Real>
void SpanModes<Real>::unload(int j, Real* plane) {
  const During during(Phase::kTransforms);
  for_each_group(j, [nx = block_.nx, stride = span_.row_stride()](auto* rows, const Values* cells) {
    for (int i = 0; i < nx; ++i) {
      for (int m = 0; m < kModes; ++m)
        rows[m * stride + i] = {cells[i].real[m], cells[i].imaginary[m]};
    }
  });
  span_.backward(plane_.data(), plane);
}

template class SpanModes<float>;
template class SpanModes<double>;

}  // namespace wmles
