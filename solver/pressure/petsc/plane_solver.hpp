#pragma once

#include "solver/core/phases.hpp"
#include "solver/pressure/petsc/sparse_solver.hpp"
#include "solver/pressure/plane_operator.hpp"
#include "solver/pressure/poisson.hpp"
#include "solver/pressure/span_modes.hpp"

namespace wmles {

/// On a curved grid only z separates. Each rank gives PETSc the planes of its modes as one system.
template <class Real>
class PetscPlaneSolver final : public PoissonSolver<Real> {
 public:
  PetscPlaneSolver(const Block<Real>& block, const std::string& options)
      : modes_(block),
        laplacian_(block.grid, block.ranks.periodic_x),
        unknowns_(first_of(modes_.own_groups(), 0)),
        sparse_(
            unknowns_, 2, [this](const auto& add) { assemble(add); }, options, block.ranks.world),
        source_(2 * unknowns_),
        solution_(source_) {}

  void load(int j, Real* plane) override { modes_.load(j, plane); }

  void solve() override {
    const During during(Phase::kTridiagonal);
    modes_.to_whole_planes();
    for_each_unknown([&](std::int64_t n, int cell, const auto& values, int mode) {
      const double weight = -laplacian_.area(cell) / modes_.gain();
      source_[n] = weight * values.real[mode];
      source_[unknowns_ + n] = weight * values.imaginary[mode];
    });
    sparse_.solve(source_.data(), solution_.data());
    sparse_.solve(source_.data() + unknowns_, solution_.data() + unknowns_);
    for_each_unknown([&](std::int64_t n, int /*cell*/, auto& values, int mode) {
      values.real[mode] = static_cast<Real>(solution_[n]);
      values.imaginary[mode] = static_cast<Real>(solution_[unknowns_ + n]);
    });
    modes_.to_local_cells();
  }

  void unload(int j, Real* plane) override { modes_.unload(j, plane); }

 private:
  static constexpr int kModes = SpanModes<Real>::kModes;

  std::int64_t first_of(std::int64_t group, int mode) const {
    return (group * kModes + mode) * laplacian_.size();
  }

  void assemble(const SparseSolver::AddEntry& add) const {
    for (int mode = 0; mode < modes_.own_groups() * kModes; ++mode) {
      laplacian_.assemble(modes_.eigenvalue(mode / kModes, mode % kModes),
                          [&, first = first_of(0, mode)](int row, int column, double value) {
                            add(first + row, first + column, value);
                          });
    }
  }

  void for_each_unknown(auto visit) {
    for (int group = 0; group < modes_.own_groups(); ++group) {
      modes_.for_each_cell(group, [&](int cell, auto& values) {
        for (int mode = 0; mode < kModes; ++mode)
          visit(first_of(group, mode) + cell, cell, values, mode);
      });
    }
  }

  SpanModes<Real> modes_;
  PlaneOperator laplacian_;
  std::int64_t unknowns_;
  SparseSolver sparse_;
  std::vector<double> source_, solution_;  ///< the real parts, then the imaginary ones
};

}  // namespace wmles
