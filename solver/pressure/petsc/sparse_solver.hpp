#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>

#include "solver/parallel/communicator.hpp"

namespace wmles {

/// Owns PETSc's matrix, vectors and solver for one symmetric positive definite system on this rank,
/// and checks every call. The set-up is done once. By default it is a Cholesky factorisation.
class SparseSolver {
 public:
  /// Entries in the same place add up.
  using AddEntry = std::function<void(std::int64_t row, std::int64_t column, double value)>;

  /// All ranks of `world` construct theirs together. `assemble` adds the entries, which
  /// couple neighbours in one or two `dimensions`.
  SparseSolver(std::int64_t size, int dimensions,
               const std::function<void(const AddEntry&)>& assemble, const std::string& options,
               const Communicator& world);
  ~SparseSolver();

  void solve(const double* source, double* solution);

 private:
  struct Objects;
  std::unique_ptr<Objects> objects_;
};

}  // namespace wmles
