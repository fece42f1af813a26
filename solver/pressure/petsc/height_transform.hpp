#pragma once

#include <vector>

#include "solver/mesh/grid.hpp"

namespace wmles {

/// Diagonalises the second difference along y, on any spacing, with no gradient at the ends.
class HeightTransform {
 public:
  explicit HeightTransform(const Axis& y);

  /// Of minus the second difference. That of mode 0 is exactly 0.
  double eigenvalue(int mode) const { return eigenvalues_[mode]; }

  /// Both arrays have a row of `length` values for each cell or mode.
  void forward(const double* cells, double* modes, std::ptrdiff_t length) const;
  void backward(const double* modes, double* cells, std::ptrdiff_t length) const;

 private:
  std::vector<double> eigenvalues_;
  std::vector<double> forward_;
  std::vector<double> backward_;
};

}  // namespace wmles
