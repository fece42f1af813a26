#pragma once

#include <array>

#include "numerics/lanes.hpp"
#include "solver/mesh/aligned_vector.hpp"

namespace wmles {

/// Rows that a sweep will soon need from main memory.
template <class Real, std::size_t kCount>
using Ahead = std::array<const Real*, kCount>;

/// Calls `body(i)` for each cell of a row, as vector code. With each cache line of the row it asks
/// for one line of each row ahead, so that the arithmetic hides the wait for them.
template <class Real, std::size_t kCount, class Body>
void for_each_cell(std::ptrdiff_t nx, const Ahead<Real, kCount> ahead, Body body) {
  constexpr std::ptrdiff_t kLine = whole_lines<Real>(1);
  std::ptrdiff_t start = 0;
  for (; start + kLine <= nx; start += kLine) {
#pragma GCC unroll 8
    for (const Real* row : ahead) prefetch(row + start);
#pragma omp simd
    for (std::ptrdiff_t i = 0; i < kLine; ++i) body(start + i);
  }
#pragma omp simd
  for (std::ptrdiff_t i = start; i < nx; ++i) body(i);
}

}  // namespace wmles
