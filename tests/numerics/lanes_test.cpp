#include "numerics/lanes.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <vector>

namespace wmles {
namespace {

/// Replaces each of 21 values by the one five after it less the one four before it, in place.
template <class Real, int kBytes>
void expect_update_in_place() {
  using Index = Lanes<Real, kBytes>;
  std::vector<Real> memory(96);
  for (std::size_t n = 0; n < memory.size(); ++n) memory[n] = static_cast<Real>(n * n);
  std::vector<Real> expected = memory;
  for (int n = 32; n < 32 + 21; ++n) expected[n] = static_cast<Real>(18 * n + 9);

  Real* row = &memory[32];
  Wake<Index, 4> wake;
  wake.start(row, Index{0});
  for (Index i{0}; i.first < 21; i.first += Index::kCount) {
    wake.push(load(row, i));
    store_first(std::min<std::ptrdiff_t>(21 - i.first, Index::kCount), row, i,
                load_after<5>(row, i) - wake.template before<4>());
  }
  EXPECT_EQ(memory, expected) << sizeof(Real) << " " << kBytes;
}

TEST(Lanes, RememberOldValuesAndStopAtTheEndOfARowInEveryWidth) {
  expect_update_in_place<double, 16>();
  expect_update_in_place<double, 32>();
  expect_update_in_place<double, 64>();
  expect_update_in_place<float, 16>();
  expect_update_in_place<float, 32>();
  expect_update_in_place<float, 64>();
}

}  // namespace
}  // namespace wmles
