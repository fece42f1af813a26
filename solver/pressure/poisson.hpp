#pragma once

#include <memory>

#include "solver/mesh/block.hpp"

namespace wmles {

/// Solves the discrete Laplacian of p = f, with no gradient through any boundary that is not
/// periodic. Planes go in and out one at a time, so that they are worked on while in cache. Each
/// `plane` is row 0 of a plane of a Field.
template <class Real>
class PoissonSolver {
 public:
  virtual ~PoissonSolver() = default;

  /// Takes f, and overwrites it, for each j in rising order.
  virtual void load(int j, Real* plane) = 0;
  virtual void solve() = 0;
  /// Gives p for each j in falling order, as often as it is asked.
  virtual void unload(int j, Real* plane) = 0;
};

/// Transforms along z and x, and a tridiagonal solve along y. Needs a uniform x.
template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_fftw_solver(const Block<Real>& block);

/// For a curved grid: a transform along z, and sparse factors for the plane of each mode.
template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_cholesky_solver(const Block<Real>& block);

/// For any grid. `options` are as on a PETSc command line. Throws OptionError.
template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_petsc_solver(const Block<Real>& block,
                                                       const std::string& options);

/// The one that a case asks for.
template <class Real>
std::unique_ptr<PoissonSolver<Real>> make_poisson_solver(const Block<Real>& block,
                                                         const Settings& settings) {
  if (settings.uses_petsc()) return make_petsc_solver(block, settings.solver.petsc_options);
  return block.geometry.is_curved() ? make_cholesky_solver(block) : make_fftw_solver(block);
}

}  // namespace wmles
