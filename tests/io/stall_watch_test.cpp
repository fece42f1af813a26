#include "io/run/stall_watch.hpp"

#include <gtest/gtest.h>
#include <sys/resource.h>

#include <csignal>
#include <thread>

#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

TEST(StallWatchDeathTest, EndsAWaitOnlyIfTheFileCannotGrow) {
  const ScratchFolder folder;
  const std::filesystem::path file = folder.write("draft", std::string(10000, 'x'));
  const auto stall = [&](rlim_t largest_file, std::chrono::milliseconds time) {
    const rlimit limit{largest_file, largest_file};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &limit);
    const StallWatch watch(file, std::chrono::milliseconds(1));
    std::this_thread::sleep_for(time);
    std::_Exit(0);
  };
  EXPECT_EXIT(stall(20000, std::chrono::milliseconds(50)), ::testing::ExitedWithCode(0), "");
  EXPECT_EXIT(stall(5000, std::chrono::minutes(1)), ::testing::ExitedWithCode(1),
              "draft: cannot write .* File too large");
}

}  // namespace
}  // namespace wmles::testing
