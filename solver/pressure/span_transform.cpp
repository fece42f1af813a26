#include "solver/pressure/span_transform.hpp"

#include <numbers>

#include "solver/pressure/complex_lanes.hpp"

namespace wmles {

template <class Real>
SpanTransform<Real>::SpanTransform(const Block<Real>& block)
    : nx_(block.nx),
      nz_(block.nz),
      dz_(block.grid.z.width(0)),
      plane_row_stride_(Field<Real>(block.nx, 0, 0, block.ghosts).row_stride()),
      row_stride_(whole_lines<Real>(nx_)),
      paired_(nz_ * kPairs),
      fft_(nz_, kPairs, {plane_row_stride_ / 2, 1}, {kPairs, 1}) {}

template <class Real>
double SpanTransform<Real>::eigenvalue(int mode) const {
  return second_difference_eigenvalue(2 * std::numbers::pi * mode / nz_, dz_);
}

template <class Real>
template <class Visit>
void SpanTransform<Real>::for_each_mode(Visit visit) {
  with_lanes<Real>(
      [=, paired = paired_.data(), nz = nz_, stride = row_stride_]<class Index>(Index) {
        using Z = ComplexLanes<Real, Index>;
        for (int m = 0; m <= nz / 2; ++m) {
          Complex *plus = paired + m * kPairs, *minus = paired + (m == 0 ? 0 : nz - m) * kPairs;
          for (int p = 0; p < kPairs; p += Z::kCount)
            visit(Z{}, plus + p, minus + p, m * stride + 2 * p);
        }
      });
}

// With Z the spectrum of even + i odd: 2 Even(m) = Z(m) + conj Z(-m), 2i Odd(m) = Z(m) - conj
// Z(-m).
template <class Real>
void SpanTransform<Real>::forward(Real* plane, Complex* modes) {
  for (int k = 0; k < nz_ && nx_ < row_stride_; ++k)
    std::fill_n(plane + k * plane_row_stride_ + nx_, row_stride_ - nx_, Real{0});
  for (int first = 0; first < nx_; first += 2 * kPairs) {
    fft_.forward(reinterpret_cast<Complex*>(plane + first), paired_.data());
    for_each_mode([out = modes + first]<class Z>(Z, const Complex* plus, const Complex* minus,
                                                 std::ptrdiff_t n) {
      const auto own = Z::read(plus), mirror = Z::conjugate(Z::read(minus));
      const auto even = own + mirror, odd = Z::times_i(mirror - own);
      Z::write(out + n, Z::template interleave<0>(even, odd));
      Z::write(out + n + Z::kCount, Z::template interleave<1>(even, odd));
    });
  }
}

template <class Real>
void SpanTransform<Real>::backward(const Complex* modes, Real* plane) {
  for (int first = 0; first < nx_; first += 2 * kPairs) {
    for_each_mode(
        [in = modes + first]<class Z>(Z, Complex* plus, Complex* minus, std::ptrdiff_t n) {
          const auto low = Z::read(in + n), high = Z::read(in + n + Z::kCount);
          const auto even = Z::template alternate<0>(low, high);
          const auto i_odd = Z::times_i(Z::template alternate<1>(low, high));
          Z::write(minus, Z::conjugate(even - i_odd));
          Z::write(plus, even + i_odd);
        });
    fft_.backward(paired_.data(), reinterpret_cast<Complex*>(plane + first));
  }
}

template class SpanTransform<float>;
template class SpanTransform<double>;

}  // namespace wmles
