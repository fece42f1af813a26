#include "solver/mesh/aligned_vector.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>

namespace wmles {
namespace {

TEST(AlignedVector, ArraysThatComeAndGoNeverOverlapAndReuseTheirMemory) {
  std::mt19937 random(1);
  std::vector<AlignedVector<int>> arrays(8);
  std::set<std::uintptr_t> megabytes;
  for (int turn = 0; turn < 2000; ++turn) {
    AlignedVector<int>& array = arrays[random() % arrays.size()];
    ASSERT_TRUE(array.empty() ||
                (array.front() == array.back() && array.front() == std::ssize(array)));
    const int size = 5000 + random() % 50000;
    array = AlignedVector<int>(size, size);
    const auto address = reinterpret_cast<std::uintptr_t>(array.data());
    ASSERT_EQ(address % kCacheLine, 0);
    megabytes.insert(address >> 20);
  }
#ifndef __SANITIZE_ADDRESS__
  EXPECT_LE(megabytes.size(), 5);  // of the 240 that were asked for
#endif
}

}  // namespace
}  // namespace wmles
