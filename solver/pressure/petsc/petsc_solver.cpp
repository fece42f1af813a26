#include <stdexcept>

#include "solver/pressure/poisson.hpp"

#ifdef WMLES_HAS_PETSC
#include "solver/pressure/petsc/height_transform.hpp"
#include "solver/pressure/petsc/plane_solver.hpp"
#include "solver/pressure/petsc/sparse_solver.hpp"
#include "solver/pressure/span_transform.hpp"
#include "solver/pressure/transpose.hpp"
#endif

namespace wmles {

#ifdef WMLES_HAS_PETSC

namespace {

/// The operator separates whatever the spacing along x. Transforms along z and y leave independent
/// lines along x, which are dealt to the ranks, and each rank gives its own to PETSc as one system.
template <class Real>
class PetscSolver final : public PoissonSolver<Real> {
 public:
  using Complex = std::complex<Real>;
  using Wide = std::complex<double>;

  PetscSolver(const Block<Real>& block, const std::string& options)
      : block_(block),
        ranks_(block.ranks),
        nx_(block.grid.x.cells()),
        ny_(block.grid.y.cells()),
        span_(block),
        height_(block.grid.y),
        span_modes_(share_of(span_.mode_count(), ranks_.layout.y, ranks_.along_y.rank())),
        height_modes_(share_of(ny_, ranks_.layout.x, ranks_.along_x.rank())),
        unknowns_(std::int64_t{nx_} * span_modes_.count * height_modes_.count),
        transpose_(ranks_, nx_, ny_, 1, block.nx, nx_),
        sparse_(
            unknowns_, 1, [this](const auto& add) { assemble(add); }, options, ranks_.world),
        plane_(span_.mode_count() * span_.row_stride()),
        cells_(std::size_t(ny_) * block.nx),
        modes_(cells_.size()),
        lines_(std::size_t(height_modes_.count) * nx_),
        source_(2 * unknowns_),
        solution_(2 * unknowns_) {
    for (int rank = 0; rank < ranks_.layout.y; ++rank) {
      const std::size_t row = block.nx;
      by_mode_.add(row * block.ny * share_of(span_.mode_count(), ranks_.layout.y, rank).count);
      by_height_.add(row * span_modes_.count * share_of(ny_, ranks_.layout.y, rank).count);
    }
    own_heights_.resize(by_mode_.total());
    own_modes_.resize(by_height_.total());
    for (int i = 0; i < nx_; ++i) weights_.push_back(-block.grid.x.width(i) / span_.gain());
  }

  void load(int j, Real* plane) override {
    const During during(Phase::kTransforms);
    span_.forward(plane, plane_.data());
    for (int m = 0; m < span_.mode_count(); ++m) {
      std::copy_n(&plane_[m * span_.row_stride()], block_.nx, own_row(m, j));
    }
  }

  void solve() override {
    const During during(Phase::kTransforms);
    ranks_.along_y.all_to_all(own_heights_.data(), by_mode_, own_modes_.data(), by_height_);
    for (int m = 0; m < span_modes_.count; ++m) to_lines(m);
    solve_lines();
    for (int m = 0; m < span_modes_.count; ++m) from_lines(m);
    ranks_.along_y.all_to_all(own_modes_.data(), by_height_, own_heights_.data(), by_mode_);
  }

  void unload(int j, Real* plane) override {
    const During during(Phase::kTransforms);
    for (int m = 0; m < span_.mode_count(); ++m) {
      std::copy_n(own_row(m, j), block_.nx, &plane_[m * span_.row_stride()]);
    }
    span_.backward(plane_.data(), plane);
  }

 private:
  // Row i of a line, times -dx(i), is the sum over both neighbours n of (p(i) - p(n)) / distance,
  // plus eigenvalue dx(i) p(i).
  void assemble(const SparseSolver::AddEntry& add) const {
    const Axis& x = block_.grid.x;
    std::int64_t first = 0;
    for (int m = span_modes_.begin; m < span_modes_.end(); ++m) {
      for (int n = height_modes_.begin; n < height_modes_.end(); ++n, first += nx_) {
        const double eigenvalue = span_.eigenvalue(m) + height_.eigenvalue(n);
        if (eigenvalue == 0) add(first, first, 1 / x.width(0));  // fixes the free constant
        for (int i = 0; i < nx_; ++i) {
          const std::int64_t here = first + i, next = first + (i + 1) % nx_;
          add(here, here, eigenvalue * x.width(i));
          if (i == nx_ - 1 && !ranks_.periodic_x) continue;
          const double coupling = 1 / x.spacing(i);
          add(here, here, coupling);
          add(next, next, coupling);
          add(here, next, -coupling);
          add(next, here, -coupling);
        }
      }
    }
  }

  void solve_lines() {
    const During during(Phase::kTridiagonal);
    sparse_.solve(source_.data(), solution_.data());  // the real parts, then the imaginary ones
    sparse_.solve(source_.data() + unknowns_, solution_.data() + unknowns_);
  }

  Complex* own_row(std::size_t m, int j) { return &own_heights_[(m * block_.ny + j) * block_.nx]; }

  /// Visits the planes of spanwise mode m that came from each rank, and their place in `cells_`.
  template <class Visit>
  void for_each_piece(std::size_t m, Visit visit) {
    for (int rank = 0; rank < ranks_.layout.y; ++rank) {
      const Range planes = share_of(ny_, ranks_.layout.y, rank);
      const std::size_t count = std::size_t(planes.count) * block_.nx;
      visit(&own_modes_[by_height_.offsets[rank] + m * count],
            &cells_[std::size_t(planes.begin) * block_.nx], count);
    }
  }

  /// Without a cut in x, the modes are whole lines already.
  Wide* lines() { return ranks_.layout.x > 1 ? lines_.data() : modes_.data(); }

  void to_lines(std::int64_t m) {
    for_each_piece(m, [](Complex* piece, Wide* cells, std::size_t count) {
      std::copy_n(piece, count, cells);
    });
    height_.forward(parts(cells_.data()), parts(modes_.data()), 2 * block_.nx);
    if (ranks_.layout.x > 1) {
      transpose_.put_local(0, modes_.data());
      transpose_.to_whole_rows();
      transpose_.take_whole(0, lines_.data());
    }
    const double* weights = weights_.data();
    for (std::int64_t n = 0; n < height_modes_.count; ++n) {
      const Wide* line = lines() + n * nx_;
      double *re = &source_[(m * height_modes_.count + n) * nx_], *im = re + unknowns_;
#pragma omp simd
      for (int i = 0; i < nx_; ++i) {
        re[i] = weights[i] * line[i].real();
        im[i] = weights[i] * line[i].imag();
      }
    }
  }

  void from_lines(std::int64_t m) {
    const std::int64_t count = std::ssize(lines_);
    const double *re = solution_.data() + m * count, *im = re + unknowns_;
    Wide* values = lines();
    for (std::int64_t n = 0; n < count; ++n) values[n] = {re[n], im[n]};
    if (ranks_.layout.x > 1) {
      transpose_.put_whole(0, lines_.data());
      transpose_.to_local_cells();
      transpose_.take_local(0, modes_.data());
    }
    height_.backward(parts(modes_.data()), parts(cells_.data()), 2 * block_.nx);
    for_each_piece(
        m, [](Complex* piece, Wide* cells, std::size_t size) { std::copy_n(cells, size, piece); });
  }

  const Block<Real>& block_;
  const Decomposition& ranks_;
  int nx_;
  int ny_;
  SpanTransform<Real> span_;
  HeightTransform height_;
  Range span_modes_;
  Range height_modes_;
  std::int64_t unknowns_;
  RowTranspose<double> transpose_;
  SparseSolver sparse_;
  Shares by_mode_;
  Shares by_height_;
  AlignedVector<Complex> plane_;
  AlignedVector<Complex> own_heights_;         ///< all spanwise modes at this rank's heights
  AlignedVector<Complex> own_modes_;           ///< this rank's spanwise modes at all heights
  AlignedVector<Wide> cells_, modes_, lines_;  ///< of one spanwise mode
  AlignedVector<double> source_, solution_;
  std::vector<double> weights_;
};

}  // namespace

template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_petsc_solver(const Block<Real>& block,
                                                       const std::string& options) {
  if (block.geometry.is_curved()) return std::make_unique<PetscPlaneSolver<Real>>(block, options);
  return std::make_unique<PetscSolver<Real>>(block, options);
}

#else

template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_petsc_solver(const Block<Real>& /*block*/,
                                                       const std::string& /*options*/) {
  throw std::logic_error("this wmles was built without PETSc");
}

#endif

template std::unique_ptr<PoissonSolver<float>> make_petsc_solver(const Block<float>&,
                                                                 const std::string&);
template std::unique_ptr<PoissonSolver<double>> make_petsc_solver(const Block<double>&,
                                                                  const std::string&);

}  // namespace wmles
