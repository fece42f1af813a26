// CTest runs these tests on one rank, and those named Parallel* on several too.
#include <gtest/gtest.h>

#include "solver/parallel/communicator.hpp"

int main(int argc, char** argv) {
  const wmles::MpiSession session;
  ::testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
