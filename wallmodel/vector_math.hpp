// Elementary functions that a compiler can inline into a vector loop.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <numbers>
#include <type_traits>

namespace wmles::wall {

/// Like std::max and std::clamp, but NaN becomes `lowest`, so that the result is a safe index.
template <class Real>
inline Real at_least(Real x, Real lowest) {
  return x > lowest ? x : lowest;
}

template <class Real>
inline Real held(Real x, Real lowest, Real highest) {
  x = at_least(x, lowest);
  return x < highest ? x : highest;
}

/// x = mantissa * 2^exponent, with the mantissa in [1, 2). x must not be negative.
template <class Real>
struct Binary {
  using Bits = std::conditional_t<sizeof(Real) == 4, std::uint32_t, std::uint64_t>;
  static constexpr int kShift = std::numeric_limits<Real>::digits - 1;
  static constexpr Bits kUnit = Bits{1} << kShift;
  static constexpr Real kBias = std::numeric_limits<Real>::max_exponent - 1;

  // The exponent's bits become the last digits of 2^kShift, since AVX2 cannot convert a 64-bit
  // integer to a real.
  explicit Binary(Real x)
      : exponent(std::bit_cast<Real>(std::bit_cast<Bits>(x) >> kShift | bits(kUnit)) -
                 (Real(kUnit) + kBias)),
        mantissa(std::bit_cast<Real>((std::bit_cast<Bits>(x) & (kUnit - 1)) | bits(1))) {}
  static constexpr Bits bits(Real x) { return std::bit_cast<Bits>(x); }

  Real exponent;
  Real mantissa;
};

/// log2(x) at the powers of 2, and linear in x between them.
template <class Real>
inline Real octaves(Real x) {
  const Binary<Real> parts(x);
  return parts.exponent + (parts.mantissa - 1);
}

/// ln(x) within 1e-4: the chord of each octave, and a minimax quartic for the bulge above it. It is
/// continuous, and finite at 0.
template <class Real>
inline Real quick_log(Real x) {
  const Binary<Real> parts(x);
  const Real t = parts.mantissa - 1;
  return (parts.exponent + t) * std::numbers::ln2_v<Real> +
         (t - t * t) * (Real(0.304148) + t * (Real(-0.165903) + t * Real(0.057125)));
}

}  // namespace wmles::wall
