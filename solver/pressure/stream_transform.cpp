#include "solver/pressure/stream_transform.hpp"

#include <numbers>

#include "solver/pressure/complex_lanes.hpp"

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
      folded_(periodic ? 0 : nx_),
      spectrum_(folded_),
      cosines_(folded_),
      sines_(folded_) {
  for (int m = 0; m < std::ssize(folded_); ++m) {
    const double angle = std::numbers::pi * m / (2 * nx_);
    cosines_[m] = Complex(std::cos(angle), std::cos(angle));
    sines_[m] = Complex(std::sin(angle), std::sin(angle));
  }
}

template <class Real>
double StreamTransform<Real>::eigenvalue(int mode) const {
  return second_difference_eigenvalue((periodic_ ? 2 : 1) * std::numbers::pi * mode / nx_, dx_);
}

template <class Real>
void StreamTransform<Real>::forward(Complex* rows, Complex* modes) {
  if (periodic_) return fft_.forward(rows, modes);
  for (std::ptrdiff_t r = 0; r < rows_; ++r) {
    forward_cosine(rows + r * row_stride_, modes + r * nx_);
  }
}

template <class Real>
void StreamTransform<Real>::backward(Complex* modes, Complex* rows) {
  if (periodic_) return fft_.backward(modes, rows);
  for (std::ptrdiff_t r = 0; r < rows_; ++r) {
    backward_cosine(modes + r * nx_, rows + r * row_stride_);
  }
}

// Makhoul's method, several times faster than FFTW's own cosine transform. With F the Fourier
// transform of the even cells followed by the odd ones in reverse, and t = c - i s,
//   C(m) = t F(m) + conj(t) F(n - m).
template <class Real>
void StreamTransform<Real>::forward_cosine(const Complex* row, Complex* modes) {
  const std::ptrdiff_t n = nx_;
  Complex *folded = folded_.data(), *f = spectrum_.data();
  for_each_complex<Real>(0, n / 2, [=]<class Z>(Z, std::ptrdiff_t i) {
    const auto low = Z::read(row + 2 * i), high = Z::read(row + 2 * i + Z::kCount);
    Z::write(folded + i, Z::template alternate<0>(low, high));
    Z::write_back(folded + n - 1 - i, Z::template alternate<1>(low, high));
  });
  if (n % 2 == 1) folded[n / 2] = row[n - 1];
  fft_.forward(folded, f);

  modes[0] = f[0] + f[0];
  for_each_complex<Real>(
      1, n, [=, c = cosines_.data(), s = sines_.data()]<class Z>(Z, std::ptrdiff_t m) {
        const auto own = Z::read(f + m), mirror = Z::read_back(f + n - m);
        Z::write(modes + m,
                 Z::read(c + m) * (own + mirror) - Z::read(s + m) * Z::times_i(own - mirror));
      });
}

// The inverse: 2 F(m) = conj(t) (C(m) - i C(n - m)), with C(n) = 0.
template <class Real>
void StreamTransform<Real>::backward_cosine(const Complex* modes, Complex* row) {
  const std::ptrdiff_t n = nx_;
  Complex *folded = folded_.data(), *f = spectrum_.data();
  f[0] = modes[0];
  for_each_complex<Real>(
      1, n, [=, c = cosines_.data(), s = sines_.data()]<class Z>(Z, std::ptrdiff_t m) {
        const auto sum = Z::read(modes + m) - Z::times_i(Z::read_back(modes + n - m));
        Z::write(f + m, Z::read(c + m) * sum + Z::read(s + m) * Z::times_i(sum));
      });

  fft_.backward(f, folded);
  for_each_complex<Real>(0, n / 2, [=]<class Z>(Z, std::ptrdiff_t i) {
    const auto even = Z::read(folded + i), odd = Z::read_back(folded + n - 1 - i);
    Z::write(row + 2 * i, Z::template interleave<0>(even, odd));
    Z::write(row + 2 * i + Z::kCount, Z::template interleave<1>(even, odd));
  });
  if (n % 2 == 1) row[n - 1] = folded[n / 2];
}

template class StreamTransform<float>;
template class StreamTransform<double>;

}  // namespace wmles
