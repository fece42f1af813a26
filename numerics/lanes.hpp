// Explicit vector code, for loops that a compiler does badly: those that update a row in place, or
// that read many neighbours along it. A formula that takes its index as `auto` and reads through
// `load` serves one value and a whole vector alike.
//
// It rests on the vector types of GCC and Clang. Unlike those of a SIMD library, they follow the
// instructions that `vectorised` picks when the program runs.
#pragma once

#ifdef __AVX512F__
#include <immintrin.h>
#endif

#include <array>
#include <bit>
#include <cstddef>
#include <cstring>
#include <utility>

#include "numerics/vectorised.hpp"

namespace wmles {

/// The index of as many neighbouring values as fill a vector of kBytes.
template <class Real, int kBytes>
struct Lanes {
  static constexpr int kCount = kBytes / sizeof(Real);
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias
  typedef Real Pack __attribute__((vector_size(kBytes)));

  std::ptrdiff_t first;

  friend Lanes operator+(Lanes i, std::ptrdiff_t n) { return {i.first + n}; }
  friend Lanes operator-(Lanes i, std::ptrdiff_t n) { return {i.first - n}; }

  /// Lane n of the result is lane kSource(n) of `low` followed by `high`.
  template <auto kSource>
  static Pack pick(Pack low, Pack high) {
    return [&]<int... kLane>(std::integer_sequence<int, kLane...>) {
#if __has_builtin(__builtin_shufflevector)
      return __builtin_shufflevector(low, high, kSource(kLane)...);
#else
      return __builtin_shuffle(low, high, decltype(low < high){kSource(kLane)...});
#endif
    }
    (std::make_integer_sequence<int, kCount>{});
  }

  /// The lanes of `low` from kFirst on, followed by those of `high`.
  template <int kFirst>
  static Pack join(Pack low, Pack high) {
#ifdef __AVX512F__  // GCC would spend a register on the order of the lanes, and copy `low`
    if constexpr (kBytes == 64) {
      const auto bits = [](Pack pack) { return std::bit_cast<__m512i>(pack); };
      return std::bit_cast<Pack>(
          _mm512_maskz_alignr_epi32(-1, bits(high), bits(low), kFirst * sizeof(Real) / 4));
    }
#endif
    return pick<later_by<kFirst>>(low, high);
  }

  template <int kLanes>
  static constexpr int later_by(int lane) {
    return lane + kLanes;
  }
};

template <class Real>
Real load(const Real* row, std::ptrdiff_t i) {
  return row[i];
}

template <class Real, int kBytes>
auto load(const Real* row, Lanes<Real, kBytes> i) {
  typename Lanes<Real, kBytes>::Pack values;
  std::memcpy(&values, row + i.first, kBytes);
  return values;
}

/// The values from kCells further on. A vector as wide as a cache line would always straddle two,
/// so it is put together from those, which the neighbouring values need as well.
template <int kCells, class Real, class Index>
auto load_after(const Real* row, Index i) {
  if constexpr (sizeof(load(row, i)) == 64) {
    return Index::template join<kCells>(load(row, i), load(row, i + Index::kCount));
  } else {
    return load(row, i + kCells);
  }
}

template <class Real, int kBytes>
void store(Real* row, Lanes<Real, kBytes> i, typename Lanes<Real, kBytes>::Pack values) {
  std::memcpy(row + i.first, &values, kBytes);
}

/// Asks for a cache line that will soon be needed.
inline void prefetch(const void* address) {
  __builtin_prefetch(address, 0, 2);
  asm volatile("");  // or GCC may find that a caller has no effect, and drop it
}

/// Only the first `count` lanes.
template <class Real, int kBytes>
void store_first(std::ptrdiff_t count, Real* row, Lanes<Real, kBytes> i,
                 typename Lanes<Real, kBytes>::Pack values) {
  std::array<Real, Lanes<Real, kBytes>::kCount> each;
  std::memcpy(each.data(), &values, kBytes);
  std::memcpy(row + i.first, each.data(), count * sizeof(Real));
}

/// Remembers the last kReach values before the present lanes, in registers.
template <class Index, int kReach>
class Wake {
 public:
  using Pack = typename Index::Pack;

  void push(Pack present) {
#pragma GCC unroll 4
    for (int n = kPacks; n > 0; --n) packs_[n] = packs_[n - 1];
    packs_[0] = present;
  }

  /// Each lane's value from kCells before it.
  template <int kCells>
  Pack before() const {
    constexpr int kWhole = kCells / Index::kCount, kPart = kCells % Index::kCount;
    if constexpr (kPart == 0) {
      return packs_[kWhole];
    } else {
      return Index::template join<Index::kCount - kPart>(packs_[kWhole + 1], packs_[kWhole]);
    }
  }

  /// Starts from a row, so that the lanes `i` are the next to be pushed.
  template <class Real>
  void start(const Real* row, Index i) {
#pragma GCC unroll 4
    for (int n = 0; n < kPacks; ++n) packs_[n] = load(row, i - (n + 1) * Index::kCount);
  }

 private:
  static constexpr int kPacks = (kReach + Index::kCount - 1) / Index::kCount;
  Pack packs_[kPacks + 1]{};
};

/// As `vectorised`, and gives `kernel` the first lanes of the widest vector.
template <class Real, class Kernel>
void with_lanes(const Kernel& kernel) {
#if defined(WMLES_PICKS_INSTRUCTIONS)
  if (instructions() == Instructions::kAvx512)
    return with_avx512([&] { kernel(Lanes<Real, 64>{0}); });
  if (instructions() == Instructions::kAvx2) return with_avx2([&] { kernel(Lanes<Real, 32>{0}); });
#endif
#if defined(__AVX512F__)
  with_baseline([&] { kernel(Lanes<Real, 64>{0}); });
#elif defined(__AVX2__)
  with_baseline([&] { kernel(Lanes<Real, 32>{0}); });
#else
  with_baseline([&] { kernel(Lanes<Real, 16>{0}); });
#endif
}

}  // namespace wmles
