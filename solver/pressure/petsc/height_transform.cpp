#ifdef WMLES_HAS_PETSC

#include "solver/pressure/petsc/height_transform.hpp"

#include <Eigen/Eigenvalues>

namespace wmles {
namespace {

/// In Eigen's column-major terms the data is transposed, so the product is too.
void multiply(const std::vector<double>& transposed_matrix, std::ptrdiff_t size, const double* in,
              double* out, std::ptrdiff_t length) {
  using View = Eigen::Map<const Eigen::MatrixXd>;
  Eigen::Map<Eigen::MatrixXd>(out, length, size).noalias() =
      View(in, length, size) * View(transposed_matrix.data(), size, size);
}

}  // namespace

// Scaling each cell by the root of its height makes the operator symmetric.
HeightTransform::HeightTransform(const Axis& y) {
  const int n = y.cells();
  Eigen::VectorXd diagonal = Eigen::VectorXd::Zero(n), beside(n - 1);
  for (int j = 0; j < n - 1; ++j) {
    diagonal[j] += 1 / (y.spacing(j) * y.width(j));
    diagonal[j + 1] += 1 / (y.spacing(j) * y.width(j + 1));
    beside[j] = -1 / (y.spacing(j) * std::sqrt(y.width(j) * y.width(j + 1)));
  }
  const double scale = diagonal.maxCoeff();  // Eigen's test of convergence expects entries near 1
  diagonal /= scale;
  beside /= scale;
  Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
  solver.computeFromTridiagonal(diagonal, beside);

  forward_.resize(std::size_t(n) * n);
  backward_.resize(forward_.size());
  for (int mode = 0; mode < n; ++mode) {
    eigenvalues_.push_back(mode == 0 ? 0 : scale * solver.eigenvalues()[mode]);
    for (int j = 0; j < n; ++j) {
      forward_[mode * n + j] = solver.eigenvectors()(j, mode) * std::sqrt(y.width(j));
      backward_[j * n + mode] = solver.eigenvectors()(j, mode) / std::sqrt(y.width(j));
    }
  }
}

void HeightTransform::forward(const double* cells, double* modes, std::ptrdiff_t length) const {
  multiply(forward_, std::ssize(eigenvalues_), cells, modes, length);
}

void HeightTransform::backward(const double* modes, double* cells, std::ptrdiff_t length) const {
  multiply(backward_, std::ssize(eigenvalues_), modes, cells, length);
}

}  // namespace wmles

#endif
