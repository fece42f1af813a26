#include "io/memory_limit.hpp"

#include <gtest/gtest.h>

#include <map>

#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

MemoryLimit limit_with(const std::map<std::string, std::string>& files) {
  const ScratchFolder root;
  for (const auto& [name, text] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    root.write(name, text);
  }
  return memory_limit(root.path());
}

TEST(MemoryLimit, IsTheLeastOfAJobAndTheGroupsAboveIt) {
  const MemoryLimit limit = limit_with({{"proc/self/cgroup", "0::/slurm/job 7/task:0\n"},
                                        {"sys/fs/cgroup/slurm/memory.max", "9000000\n"},
                                        {"sys/fs/cgroup/slurm/job 7/memory.max", "4000000\n"},
                                        {"sys/fs/cgroup/slurm/job 7/task:0/memory.max", "max\n"}});
  EXPECT_EQ(limit.bytes, 4e6);
  EXPECT_TRUE(limit.of_job);
}

TEST(MemoryLimit, IsFoundInAContainerThatSeesOnlyItsOwnGroupOfVersion1) {
  EXPECT_EQ(limit_with({{"proc/self/cgroup", "5:cpu,cpuacct:/docker/a\n4:memory:/docker/a\n0::/\n"},
                        {"sys/fs/cgroup/memory/memory.limit_in_bytes", "3000000\n"}})
                .bytes,
            3e6);
}

TEST(MemoryLimit, IsTheMachinesWhereNoGroupHasLess) {
  const MemoryLimit limit =
      limit_with({{"proc/self/cgroup", "4:memory:/\n"},
                  {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"}});
  EXPECT_FALSE(limit.of_job);
  EXPECT_EQ(limit.bytes, limit_with({}).bytes);
  EXPECT_GT(limit.bytes, 1e8);
}

}  // namespace
}  // namespace wmles::testing
