#pragma once

#include "solver/mesh/aligned_vector.hpp"
#include "solver/mesh/fft.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {

/// Diagonalises the second difference along a uniform x, on whole complex rows: a Fourier transform
/// where x is periodic, and a cosine transform between an inlet and an outlet.
template <class Real>
class StreamTransform {
 public:
  using Complex = std::complex<Real>;

  /// Rows lie `row_stride` apart, and their transforms follow each other without a gap.
  StreamTransform(const Axis& x, bool periodic, int rows, std::ptrdiff_t row_stride);

  /// The factor that a forward and a backward transform apply together.
  double gain() const { return periodic_ ? nx_ : 2.0 * nx_; }
  double eigenvalue(int mode) const;

  /// Both overwrite their input.
  void forward(Complex* rows, Complex* modes);
  void backward(Complex* modes, Complex* rows);

 private:
  void forward_cosine(const Complex* row, Complex* modes);
  void backward_cosine(const Complex* modes, Complex* row);

  int nx_;
  double dx_;
  bool periodic_;
  int rows_;
  std::ptrdiff_t row_stride_;
  Fft<Real> fft_;
  AlignedVector<Complex> folded_;
  AlignedVector<Complex> spectrum_;
  // Of pi m / (2 nx), once for each part of a complex number.
  AlignedVector<Complex> cosines_;
  AlignedVector<Complex> sines_;
};

}  // namespace wmles
