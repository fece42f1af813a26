#pragma once

#include <numbers>

#include "solver/mesh/block.hpp"
#include "solver/mesh/fft.hpp"

namespace wmles {

/// What exact advection by a mean flow along z adds to the central difference. Streaks a few cells
/// wide carry much of the stress, and any stencil would let them lag.
///
/// The wave of two cells cannot travel. Left standing, it would lose touch with all other waves and
/// grow without check, so it fades in the time in which the flow carries it about one cell.
template <class Real>
class SpanwiseCorrection {
 public:
  using Complex = std::complex<Real>;

  explicit SpanwiseCorrection(const Block<Real>& block)
      : nx_(block.nx),
        nz_(block.nz),
        stride_(block.make_planes(0).row_stride() / 2),
        fading_(static_cast<Real>(nz_ % 2 == 0 ? std::numbers::pi / 2 / block.grid.z.length() : 0)),
        shortest_(nx_),
        spectrum_(nz_ * stride_),
        fft_(nz_, (nx_ + 1) / 2, {stride_, 1}, {stride_, 1}) {
    for (int m = 0; m < nz_; ++m) {
      const double phase =
          2 * m == nz_ ? 0 : 2 * std::numbers::pi * (2 * m < nz_ ? m : m - nz_) / nz_;
      factors_.push_back(static_cast<Real>((phase - std::sin(phase)) / block.grid.z.length()));
    }
  }

  /// Sets plane j of `result` to that outflow, for the speed `speed(i)`. Neighbouring columns go
  /// through the transform together, as one complex one.
  template <class Speed>
  void apply(const Field<Real>& field, int j, Speed speed, Field<Real>& result) {
    std::copy_n(field.plane(j), field.plane_stride(), result.plane(j));
    auto* columns = reinterpret_cast<Complex*>(result.row(j, 0));
    fft_.forward(columns, spectrum_.data());
    std::copy_n(parts(&spectrum_[nz_ / 2 * stride_]), nx_, shortest_.data());
    vectorised([&] {
      for (int m = 0; m < nz_; ++m) {
        Real* row = parts(&spectrum_[m * stride_]);
        const Real factor = factors_[m];
        const std::ptrdiff_t pairs = (nx_ + 1) / 2;
#pragma omp simd
        for (std::ptrdiff_t p = 0; p < pairs; ++p) {
          const Real real = row[2 * p];
          row[2 * p] = -factor * row[2 * p + 1];
          row[2 * p + 1] = factor * real;
        }
      }
    });
    fft_.backward(spectrum_.data(), columns);
    vectorised([&, shortest = shortest_.data(), nx = nx_] {
      for (int k = 0; k < nz_; ++k) {
        Real* row = result.row(j, k);
        const Real fading = k % 2 == 0 ? fading_ : -fading_;
#pragma omp simd
        for (int i = 0; i < nx; ++i)
          row[i] = speed(i) * row[i] + fading * std::abs(speed(i)) * shortest[i];
      }
    });
  }

 private:
  int nx_, nz_;
  std::ptrdiff_t stride_;
  Real fading_;
  AlignedVector<Real> shortest_;  ///< the wave of two cells, in each column
  AlignedVector<Complex> spectrum_;
  Fft<Real> fft_;
  std::vector<Real> factors_;  ///< of i times each mode, over the gain of the transforms
};

}  // namespace wmles
