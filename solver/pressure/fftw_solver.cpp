#include "solver/pressure/poisson.hpp"
#include "solver/pressure/span_transform.hpp"
#include "solver/pressure/stream_transform.hpp"
#include "solver/pressure/transpose.hpp"
#include "solver/pressure/tridiagonal.hpp"

namespace wmles {
namespace {

template <class Real>
class FftwSolver final : public PoissonSolver<Real> {
 public:
  using Complex = std::complex<Real>;

  explicit FftwSolver(const Block<Real>& block)
      : nx_(block.grid.x.cells()),
        cut_in_x_(block.ranks.layout.x > 1),
        span_(block),
        own_modes_(share_of(span_.mode_count(), block.ranks.layout.x, block.ranks.along_x.rank())),
        row_stride_(cut_in_x_ ? whole_lines<Complex>(nx_) : span_.row_stride()),
        transpose_(block.ranks, nx_, cut_in_x_ ? span_.mode_count() : 0, span_.row_stride(),
                   row_stride_),
        stream_(block.grid.x, block.ranks.periodic_x, own_modes_.count, row_stride_),
        tridiagonal_(block, eigenvalues(), 1 / (span_.gain() * stream_.gain())),
        local_(cut_in_x_ ? span_.mode_count() * span_.row_stride() : 0),
        rows_(own_modes_.count * row_stride_),
        modes_(rows_.size()) {}

  void load(int j, Real* plane) override {
    const During during(Phase::kTransforms);
    span_.forward(plane, cut_in_x_ ? local_.data() : rows_.data());
    if (cut_in_x_) transpose_.to_whole_rows(local_.data(), rows_.data());
    stream_.forward(rows_.data(), modes_.data());
    tridiagonal_.eliminate(j, modes_.data());
  }

  void solve() override { tridiagonal_.solve_interfaces(); }

  void unload(int j, Real* plane) override {
    const During during(Phase::kTransforms);
    tridiagonal_.substitute(j, modes_.data());
    stream_.backward(modes_.data(), rows_.data());
    if (cut_in_x_) transpose_.to_local_cells(rows_.data(), local_.data());
    span_.backward(cut_in_x_ ? local_.data() : rows_.data(), plane);
  }

 private:
  std::vector<double> eigenvalues() const {
    std::vector<double> values;
    for (int k = own_modes_.begin; k < own_modes_.end(); ++k) {
      for (int i = 0; i < nx_; ++i) values.push_back(span_.eigenvalue(k) + stream_.eigenvalue(i));
    }
    return values;
  }

  int nx_;
  bool cut_in_x_;
  SpanTransform<Real> span_;
  Range own_modes_;
  std::ptrdiff_t row_stride_;
  RowTranspose<Real> transpose_;
  StreamTransform<Real> stream_;
  Tridiagonal<Real> tridiagonal_;
  AlignedVector<Complex> local_;
  AlignedVector<Complex> rows_;
  AlignedVector<Complex> modes_;
};

}  // namespace

template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_fftw_solver(const Block<Real>& block) {
  return std::make_unique<FftwSolver<Real>>(block);
}

template std::unique_ptr<PoissonSolver<float>> make_fftw_solver(const Block<float>&);
template std::unique_ptr<PoissonSolver<double>> make_fftw_solver(const Block<double>&);

}  // namespace wmles
