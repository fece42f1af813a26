#include "solver/pressure/stream_transform.hpp"

#include <cstring>
#include <numbers>

#include "numerics/vectorised.hpp"

namespace wmles {
namespace {

// Moving each complex number as one piece lets these loops vectorise.
template <int kFromStride, int kToStride, class Complex>
void copy_strided(const Complex* from, Complex* to, std::ptrdiff_t count) {
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < count; ++i) {
    std::memcpy(to + kToStride * i, from + kFromStride * i, sizeof(Complex));
  }
}

template <class Complex>
void interleave_halves(const Complex* folded, Complex* row, std::ptrdiff_t n) {
#pragma omp simd
  for (std::ptrdiff_t i = 0; i < n / 2; ++i) {
    std::memcpy(row + 2 * i, folded + i, sizeof(Complex));
    std::memcpy(row + 2 * i + 1, folded + n - 1 - i, sizeof(Complex));
  }
  if (n % 2 == 1) row[n - 1] = folded[n / 2];
}

}  // namespace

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
      spectrum_(nx_) {
  for (int m = 0; m < nx_; ++m) {
    const double angle = std::numbers::pi * m / (2 * nx_);
    cosines_.insert(cosines_.end(), 2, std::cos(angle));
    sines_.insert(sines_.end(), {Real(std::sin(angle)), Real(-std::sin(angle))});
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
    vectorised([&] { forward_cosine(rows + r * row_stride_, modes + r * nx_); });
  }
}

template <class Real>
void StreamTransform<Real>::backward(Complex* modes, Complex* rows) {
  if (periodic_) return fft_.backward(modes, rows);
  for (std::ptrdiff_t r = 0; r < rows_; ++r) {
    vectorised([&] { backward_cosine(modes + r * nx_, rows + r * row_stride_); });
  }
}

// Makhoul's method, several times faster than FFTW's own cosine transform. With F the Fourier
// transform of the even cells followed by the odd ones in reverse, and t = c - i s,
//   C(m) = t F(m) + conj(t) F(n - m).
template <class Real>
void StreamTransform<Real>::forward_cosine(Complex* row, Complex* modes) {
  const std::ptrdiff_t n = nx_;
  copy_strided<2, 1>(row, folded_.data(), (n + 1) / 2);
  copy_strided<2, -1>(row + 1, &folded_[n - 1], n / 2);
  fft_.forward(folded_.data(), spectrum_.data());
  folded_[0] = spectrum_[0];
  copy_strided<1, -1>(spectrum_.data() + 1, &folded_[n - 1], n - 1);

  const Real *f = parts(spectrum_.data()), *mirror = parts(folded_.data());
  const Real *c = cosines_.data(), *s = sines_.data();
  Real* out = parts(modes);
#pragma omp simd
  for (std::ptrdiff_t m = 0; m < n; ++m) {
    const std::ptrdiff_t re = 2 * m, im = re + 1;
    const Real real = c[re] * (f[re] + mirror[re]) + s[re] * (f[im] - mirror[im]);
    out[im] = c[im] * (f[im] + mirror[im]) + s[im] * (f[re] - mirror[re]);
    out[re] = real;
  }
}

// The inverse: 2 F(m) = conj(t) (C(m) - i C(n - m)), with C(n) = 0.
template <class Real>
void StreamTransform<Real>::backward_cosine(Complex* modes, Complex* row) {
  const std::ptrdiff_t n = nx_;
  folded_[0] = 0;
  copy_strided<1, -1>(modes + 1, &folded_[n - 1], n - 1);

  const Real *in = parts(modes), *mirror = parts(folded_.data());
  const Real *c = cosines_.data(), *s = sines_.data();
  Real* f = parts(spectrum_.data());
#pragma omp simd
  for (std::ptrdiff_t m = 0; m < n; ++m) {
    const std::ptrdiff_t re = 2 * m, im = re + 1;
    const Real sum_re = in[re] + mirror[im], sum_im = in[im] - mirror[re];
    const Real real = c[re] * sum_re - s[re] * sum_im;
    f[im] = c[im] * sum_im - s[im] * sum_re;
    f[re] = real;
  }
  fft_.backward(spectrum_.data(), folded_.data());
  interleave_halves(folded_.data(), row, n);
}

template class StreamTransform<float>;
template class StreamTransform<double>;

}  // namespace wmles
