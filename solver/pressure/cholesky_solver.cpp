#include <Eigen/SparseCholesky>
#include <limits>

#include "solver/core/phases.hpp"
#include "solver/pressure/plane_operator.hpp"
#include "solver/pressure/poisson.hpp"
#include "solver/pressure/span_modes.hpp"

namespace wmles {
namespace {

/// Eigen factorises the operator of each mode once, as L D L^T. All modes have the same pattern, so
/// the substitutions take a group of them at a time, as vectors.
template <class Real>
class CholeskySolver final : public PoissonSolver<Real> {
 public:
  explicit CholeskySolver(const Block<Real>& block) : modes_(block) {
    const PlaneOperator laplacian(block.grid, block.ranks.periodic_x);
    Factors factors;
    for (int mode = 0; mode < modes_.own_groups() * kModes; ++mode) {
      const Matrix matrix = assemble(laplacian, modes_.eigenvalue(mode / kModes, mode % kModes));
      if (mode == 0) factors.analyzePattern(matrix);
      factors.factorize(matrix);
      if (mode == 0) keep_pattern(factors, laplacian);
      keep_values(factors, mode / kModes, mode % kModes);
    }
  }

  void load(int j, Real* plane) override { modes_.load(j, plane); }

  void solve() override {
    modes_.to_whole_planes();
    for (int group = 0; group < modes_.own_groups(); ++group) {
      const During during(Phase::kTridiagonal);
      vectorised([&] { solve_group(group); });
    }
    modes_.to_local_cells();
  }

  void unload(int j, Real* plane) override { modes_.unload(j, plane); }

 private:
  using Matrix = Eigen::SparseMatrix<double>;
  using Factors = Eigen::SimplicialLDLT<Matrix>;
  using Values = typename SpanModes<Real>::Values;
  using Index = typename SpanModes<Real>::Index;
  static constexpr int kModes = SpanModes<Real>::kModes;

  static Matrix assemble(const PlaneOperator& laplacian, double eigenvalue) {
    std::vector<Eigen::Triplet<double>> entries;
    laplacian.assemble(eigenvalue, [&](int row, int column, double value) {
      if (row >= column) entries.emplace_back(row, column, value);
    });
    Matrix matrix(laplacian.size(), laplacian.size());
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
  }

  void keep_pattern(const Factors& factors, const PlaneOperator& laplacian) {
    const Matrix& lower = factors.matrixL().nestedExpression();
    const int size = laplacian.size();
    starts_.assign(lower.outerIndexPtr(), lower.outerIndexPtr() + size + 1);
    rows_.assign(lower.innerIndexPtr(), lower.innerIndexPtr() + starts_.back());
    for (int cell = 0; cell < size; ++cell) {
      order_.push_back(factors.permutationP().indices()[cell]);
      weights_.push_back(static_cast<Real>(-laplacian.area(cell) / modes_.gain()));
    }
    lower_.resize(rows_.size() * kModes * modes_.own_groups());
    per_pivot_.resize(order_.size() * kModes * modes_.own_groups());
    work_.resize(size);
  }

  void keep_values(const Factors& factors, std::size_t group, int mode) {
    // An entry this small changes nothing, and would make slow subnormal numbers.
    constexpr double kNegligible = 1e-4 * std::numeric_limits<Real>::epsilon();
    const double* values = factors.matrixL().nestedExpression().valuePtr();
    for (std::size_t n = 0; n < rows_.size(); ++n) {
      lower_[(group * rows_.size() + n) * kModes + mode] =
          std::abs(values[n]) < kNegligible ? 0 : static_cast<Real>(values[n]);
    }
    const Eigen::VectorXd pivots = factors.vectorD();
    for (std::size_t n = 0; n < order_.size(); ++n)
      per_pivot_[(group * order_.size() + n) * kModes + mode] = static_cast<Real>(1 / pivots[n]);
  }

  void solve_group(int group) {
    const int size = static_cast<int>(order_.size());
    const int *starts = starts_.data(), *rows = rows_.data(), *order = order_.data();
    const Real* lower = &lower_[group * rows_.size() * kModes];
    const Real* per_pivot = &per_pivot_[group * order_.size() * kModes];
    const auto entry = [](const Real* of, std::ptrdiff_t n) {
      return wmles::load(of, Index{n * kModes});
    };
    Values* x = work_.data();

    modes_.for_each_cell(group, [=, weights = weights_.data()](int cell, const Values& source) {
      x[order[cell]] = {weights[cell] * source.real, weights[cell] * source.imaginary};
    });
    for (int column = 0; column < size; ++column) {
      const Values known = x[column];
      for (int n = starts[column], end = starts[column + 1]; n < end; ++n) {
        Values& later = x[rows[n]];
        const auto factor = entry(lower, n);
        later = {later.real - factor * known.real, later.imaginary - factor * known.imaginary};
      }
    }
    for (int column = size - 1; column >= 0; --column) {
      const auto scale = entry(per_pivot, column);
      Values sum{scale * x[column].real, scale * x[column].imaginary};
      for (int n = starts[column + 1] - 1, first = starts[column]; n >= first; --n) {
        sum.real -= entry(lower, n) * x[rows[n]].real;
        sum.imaginary -= entry(lower, n) * x[rows[n]].imaginary;
      }
      x[column] = sum;
    }
    modes_.for_each_cell(group, [=](int cell, Values& solution) { solution = x[order[cell]]; });
  }

  SpanModes<Real> modes_;
  std::vector<int> order_;          ///< the place of each cell among the unknowns
  std::vector<Real> weights_;       ///< of each cell's source
  std::vector<int> starts_, rows_;  ///< of the columns of L, and of its entries
  AlignedVector<Real> lower_;       ///< as [group][entry][mode]
  AlignedVector<Real> per_pivot_;
  AlignedVector<Values> work_;
};

}  // namespace

template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_cholesky_solver(const Block<Real>& block) {
  return std::make_unique<CholeskySolver<Real>>(block);
}

template std::unique_ptr<PoissonSolver<float>> make_cholesky_solver(const Block<float>&);
template std::unique_ptr<PoissonSolver<double>> make_cholesky_solver(const Block<double>&);

}  // namespace wmles
