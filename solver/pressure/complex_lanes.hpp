// Vectors of complex numbers, for the shuffles around a transform. Compilers leave those scalar.
#pragma once

#include <algorithm>
#include <complex>

#include "numerics/lanes.hpp"
#include "solver/mesh/fft.hpp"

namespace wmles {

/// A vector holds kCount numbers, as real and imaginary parts in turn.
template <class Real, class Index>
class ComplexLanes {
 public:
  using Pack = typename Index::Pack;
  static constexpr int kCount = Index::kCount / 2;

  static Pack read(const std::complex<Real>* from) { return load(parts(from), Index{0}); }
  static void write(std::complex<Real>* to, Pack numbers) { store(parts(to), Index{0}, numbers); }
  /// The numbers that end at `last`, from there backward.
  static Pack read_back(const std::complex<Real>* last) {
    return reversed(read(last - (kCount - 1)));
  }
  static void write_back(std::complex<Real>* last, Pack numbers) {
    write(last - (kCount - 1), reversed(numbers));
  }

  static Pack conjugate(Pack z) { return Index::template pick<odd_from_high>(z, -z); }
  static Pack times_i(Pack z) { return Index::template pick<crossed>(z, -z); }

  /// Every other number of two vectors, from number kFirst on.
  template <int kFirst>
  static Pack alternate(Pack low, Pack high) {
    return Index::template pick<every_other<kFirst>>(low, high);
  }
  /// The inverse: half kHalf of the numbers of `even` and `odd` in turn.
  template <int kHalf>
  static Pack interleave(Pack even, Pack odd) {
    return Index::template pick<in_turn<kHalf>>(even, odd);
  }

  static Pack reversed(Pack z) { return Index::template pick<backward>(z, z); }

  // Where each lane of those comes from.
  static constexpr int kLanes = Index::kCount;
  static constexpr int backward(int lane) { return kLanes - 2 - lane + 2 * (lane % 2); }
  static constexpr int odd_from_high(int lane) { return lane + lane % 2 * kLanes; }
  static constexpr int crossed(int lane) { return lane % 2 == 0 ? kLanes + lane + 1 : lane - 1; }
  template <int kFirst>
  static constexpr int every_other(int lane) {
    return 2 * (lane / 2 * 2 + kFirst) + lane % 2;
  }
  template <int kHalf>
  static constexpr int in_turn(int lane) {
    const int number = kHalf * kCount + lane / 2;
    return number % 2 * kLanes + number / 2 * 2 + lane % 2;
  }
};

/// Calls `body(lanes, n)`, with ComplexLanes that cover the numbers from n on, until all from
/// `begin` to `end` are covered. The last vector may overlap the one before.
template <class Real, class Body>
void for_each_complex(std::ptrdiff_t begin, std::ptrdiff_t end, Body body) {
  const auto cover = [=](auto lanes) {
    for (std::ptrdiff_t n = begin; n < end; n += lanes.kCount)
      body(lanes, std::min(n, end - lanes.kCount));
  };
  with_lanes<Real>([=]<class Index>(Index) {
    if (end - begin >= Index::kCount / 2) return cover(ComplexLanes<Real, Index>{});
    cover(ComplexLanes<Real, Lanes<Real, 2 * sizeof(Real)>>{});
  });
}

}  // namespace wmles
