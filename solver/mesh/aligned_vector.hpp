#pragma once

#include <cstddef>
#include <vector>

namespace wmles {

inline constexpr std::size_t kCacheLine = 64;

/// Memory that starts a cache line, on huge pages unless it is small. For one thread at a time.
void* allocate_lines(std::size_t bytes);
void free_lines(void* memory);

template <class T>
struct CacheLineAllocator {
  using value_type = T;

  CacheLineAllocator() = default;
  template <class Other>
  explicit CacheLineAllocator(const CacheLineAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(allocate_lines(count * sizeof(T))); }
  void deallocate(T* memory, std::size_t /*count*/) { free_lines(memory); }
  bool operator==(const CacheLineAllocator&) const = default;
};

template <class T>
using AlignedVector = std::vector<T, CacheLineAllocator<T>>;

/// The least multiple of a cache line that holds `count` values of T, in values.
template <class T>
constexpr std::ptrdiff_t whole_lines(std::ptrdiff_t count) {
  constexpr std::ptrdiff_t kPerLine = kCacheLine / sizeof(T);
  return (count + kPerLine - 1) / kPerLine * kPerLine;
}

}  // namespace wmles
