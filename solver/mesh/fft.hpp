#pragma once

#include <complex>
#include <cstddef>
#include <memory>
#include <vector>

namespace wmles {

/// Equally spaced sequences in memory, in complex numbers.
struct FftLayout {
  std::ptrdiff_t element_stride;
  std::ptrdiff_t sequence_stride;
};

/// Owns the FFTW plans for a batch of unnormalised complex transforms. Arrays must be aligned to a
/// cache line, and an input may be overwritten.
///
/// Plans are estimated, not measured, so that every run gives the same bits. Only complex
/// transforms are used, since FFTW's estimated real ones are not vectorised.
template <class Real>
class Fft {
 public:
  using Complex = std::complex<Real>;

  Fft(int length, int count, FftLayout signal, FftLayout spectrum);

  void forward(Complex* signal, Complex* spectrum) const;
  void backward(Complex* spectrum, Complex* signal) const;

 private:
  struct Batch {
    std::shared_ptr<void> forward, backward;
    std::ptrdiff_t signal_start, spectrum_start;
  };
  std::vector<Batch> batches_;
};

/// Complex numbers as real and imaginary parts in turn.
template <class Real>
Real* parts(std::complex<Real>* values) {
  return reinterpret_cast<Real*>(values);
}

template <class Real>
const Real* parts(const std::complex<Real>* values) {
  return reinterpret_cast<const Real*>(values);
}

/// The eigenvalue of minus the second difference, for a wave of `phase` radians a cell.
inline double second_difference_eigenvalue(double phase, double width) {
  const double wavenumber = 2 * std::sin(phase / 2) / width;
  return wavenumber * wavenumber;
}

}  // namespace wmles
