#include "solver/pressure/span_transform.hpp"

#include <numbers>

namespace wmles {

template <class Real>
SpanTransform<Real>::SpanTransform(const Block<Real>& block)
    : nx_(block.nx),
      nz_(block.nz),
      pairs_((block.nx + 1) / 2),
      dz_(block.grid.z.width(0)),
      plane_row_stride_(Field<Real>(block.nx, 0, 0, block.ghosts).row_stride()),
      paired_stride_(plane_row_stride_ / 2),
      row_stride_(whole_lines<Complex>(2 * pairs_)),
      paired_(nz_ * paired_stride_),
      fft_(nz_, pairs_, {paired_stride_, 1}, {paired_stride_, 1}) {}

template <class Real>
double SpanTransform<Real>::eigenvalue(int mode) const {
  return second_difference_eigenvalue(2 * std::numbers::pi * mode / nz_, dz_);
}

// With Z the spectrum of even + i odd: 2 Even(m) = Z(m) + conj Z(-m), 2i Odd(m) = Z(m) - conj
// Z(-m).
template <class Real>
void SpanTransform<Real>::forward(Real* plane, Complex* modes) {
  const std::ptrdiff_t pairs = pairs_;
  if (nx_ % 2 == 1) {
    for (int k = 0; k < nz_; ++k) plane[k * plane_row_stride_ + nx_] = 0;
  }
  fft_.forward(reinterpret_cast<Complex*>(plane), paired_.data());
  for (int m = 0; m < mode_count(); ++m) {
    const Real* plus = paired_row(m);
    const Real* minus = paired_row((nz_ - m) % nz_);
    Real* out = reinterpret_cast<Real*>(modes + m * row_stride_);
    vectorised([=] {
#pragma omp simd
      for (std::ptrdiff_t p = 0; p < pairs; ++p) {
        out[4 * p] = plus[2 * p] + minus[2 * p];
        out[4 * p + 1] = plus[2 * p + 1] - minus[2 * p + 1];
        out[4 * p + 2] = plus[2 * p + 1] + minus[2 * p + 1];
        out[4 * p + 3] = minus[2 * p] - plus[2 * p];
      }
    });
  }
}

template <class Real>
void SpanTransform<Real>::backward(const Complex* modes, Real* plane) {
  const std::ptrdiff_t pairs = pairs_;
  for (int m = 0; m < mode_count(); ++m) {
    const Real* in = reinterpret_cast<const Real*>(modes + m * row_stride_);
    Real* plus = paired_row(m);
    Real* minus = paired_row((nz_ - m) % nz_);
    vectorised([=] {
#pragma omp simd
      for (std::ptrdiff_t p = 0; p < pairs; ++p) {
        const Real even_re = in[4 * p], even_im = in[4 * p + 1];
        const Real odd_re = in[4 * p + 2], odd_im = in[4 * p + 3];
        minus[2 * p] = even_re + odd_im;
        minus[2 * p + 1] = odd_re - even_im;
        plus[2 * p] = even_re - odd_im;
        plus[2 * p + 1] = odd_re + even_im;
      }
    });
  }
  fft_.backward(paired_.data(), reinterpret_cast<Complex*>(plane));
}

template class SpanTransform<float>;
template class SpanTransform<double>;

}  // namespace wmles
