#pragma once

#include "solver/mesh/block.hpp"
#include "solver/mesh/fft.hpp"

namespace wmles {

/// The Fourier transform along z of one real plane of a Field. Neighbouring columns go through FFTW
/// together, as the real and imaginary parts of one, and symmetry separates their spectra.
template <class Real>
class SpanTransform {
 public:
  using Complex = std::complex<Real>;

  explicit SpanTransform(const Block<Real>& block);

  int mode_count() const { return nz_ / 2 + 1; }
  /// A transformed plane is mode_count() rows of nx numbers, this far apart.
  std::ptrdiff_t row_stride() const { return row_stride_; }
  /// The factor that a forward and a backward transform apply together.
  double gain() const { return 2.0 * nz_; }
  double eigenvalue(int mode) const;

  /// `plane` is row 0 of a plane of a Field, and is overwritten, with its ghosts along x.
  void forward(Real* plane, Complex* modes);
  void backward(const Complex* modes, Real* plane);

 private:
  /// A strip of columns is one cache line wide, so that its spectrum stays in the nearest cache.
  static constexpr int kPairs = whole_lines<Complex>(1);

  /// Gives `visit` each vector of the strip at wavenumbers m and -m, and the offset of its modes.
  template <class Visit>
  void for_each_mode(Visit visit);

  int nx_;
  int nz_;
  double dz_;
  std::ptrdiff_t plane_row_stride_;
  std::ptrdiff_t row_stride_;
  AlignedVector<Complex> paired_;
  Fft<Real> fft_;
};

}  // namespace wmles
