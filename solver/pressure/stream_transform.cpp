#include "solver/pressure/stream_transform.hpp"

#include <numbers>

namespace wmles {

template <class Real>
StreamTransform<Real>::StreamTransform(const Axis& x, bool periodic, int rows,
                                       std::ptrdiff_t row_stride)
    : nx_(x.cells()),
      dx_(x.width(0)),
      periodic_(periodic),
      rows_(rows),
      row_stride_(row_stride),
      fft_(nx_, periodic ? rows : 1, {1, row_stride}, {1, nx_}),
      folded_(nx_),
      spectrum_(nx_ + 1),
      twiddles_(nx_) {
  for (int m = 0; m < nx_; ++m) twiddles_[m] = std::polar(1.0, -std::numbers::pi * m / (2 * nx_));
}

template <class Real>
double StreamTransform<Real>::eigenvalue(int mode) const {
  return second_difference_eigenvalue((periodic_ ? 2 : 1) * std::numbers::pi * mode / nx_, dx_);
}

template <class Real>
void StreamTransform<Real>::forward(Complex* rows, Complex* modes) {
  if (periodic_) return fft_.forward(rows, modes);
  for (std::ptrdiff_t r = 0; r < rows_; ++r) forward_cosine(rows + r * row_stride_, modes + r * nx_);
}

template <class Real>
void StreamTransform<Real>::backward(Complex* modes, Complex* rows) {
  if (periodic_) return fft_.backward(modes, rows);
  for (std::ptrdiff_t r = 0; r < rows_; ++r) {
    backward_cosine(modes + r * nx_, rows + r * row_stride_);
  }
}

// Makhoul's method, several times faster than FFTW's own cosine transform: with F the Fourier
// transform of the even cells followed by the odd ones in reverse, C(m) = t F(m) + conj(t) F(n - m).
template <class Real>
void StreamTransform<Real>::forward_cosine(Complex* row, Complex* modes) {
  const std::ptrdiff_t n = nx_;
  Complex* folded = folded_.data();
  for (std::ptrdiff_t i = 0; i < n / 2; ++i) {
    folded[i] = row[2 * i];
    folded[n - 1 - i] = row[2 * i + 1];
  }
  if (n % 2 == 1) folded[n / 2] = row[n - 1];
  fft_.forward(folded, spectrum_.data());
  spectrum_[n] = spectrum_[0];
  const Complex* f = spectrum_.data();
  const Complex* t = twiddles_.data();
  for (std::ptrdiff_t m = 0; m < n; ++m) {
    const Complex difference = f[m] - f[n - m];
    modes[m] = t[m].real() * (f[m] + f[n - m]) +
               t[m].imag() * Complex(-difference.imag(), difference.real());
  }
}

// The inverse: 2 F(m) = conj(t) (C(m) - i C(n - m)), with C(n) = 0.
template <class Real>
void StreamTransform<Real>::backward_cosine(const Complex* modes, Complex* row) {
  const std::ptrdiff_t n = nx_;
  Complex* f = spectrum_.data();
  const Complex* t = twiddles_.data();
  f[0] = modes[0];
  for (std::ptrdiff_t m = 1; m < n; ++m) {
    const Complex sum = modes[m] + Complex(modes[n - m].imag(), -modes[n - m].real());
    f[m] = t[m].real() * sum + t[m].imag() * Complex(sum.imag(), -sum.real());
  }
  fft_.backward(f, folded_.data());
  const Complex* folded = folded_.data();
  for (std::ptrdiff_t i = 0; i < n / 2; ++i) {
    row[2 * i] = folded[i];
    row[2 * i + 1] = folded[n - 1 - i];
  }
  if (n % 2 == 1) row[n - 1] = folded[n / 2];
}

template class StreamTransform<float>;
template class StreamTransform<double>;

}  // namespace wmles
