#include "io/run/folder_lock.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <fstream>

#include "io/input_error.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

class Lease : public ::testing::Test {
 protected:
  static constexpr FolderLock::Seconds kShort{0.3}, kLong{30};

  /// What a run of that process would leave in the folder if it were killed.
  std::string lock_of(const Process& holder) const {
    const FolderLock lock(scratch.path(), holder);
    return read_bytes(scratch / kLockFile);
  }

  static Process on_another_node() {
    Process process = Process::self();
    process.host += "-2";
    return process;
  }

  const ScratchFolder scratch;
};

TEST_F(Lease, OfAnotherNodeHoldsWhileItsCountGoesUp) {
  const std::string text = lock_of(on_another_node());
  scratch.write(kLockFile, text);
  std::atomic<bool> done = false;
  std::thread holder([&] {
    for (int count = 0; !done; ++count) {
      std::fstream(scratch / kLockFile) << text << count;
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
  });
  EXPECT_THROW(FolderLock(scratch.path(), Process::self(), kLong / 3), InputError);
  done = true;
  holder.join();
}

TEST_F(Lease, ThatAKillLeftOnAnotherNodeIsTakenOverOnceItHasStoodStill) {
  for (const std::string& text : {lock_of(on_another_node()), std::string()}) {
    scratch.write(kLockFile, text);
    const auto start = std::chrono::steady_clock::now();
    const FolderLock lock(scratch.path(), Process::self(), kShort);
    EXPECT_GE(std::chrono::steady_clock::now() - start, kShort);
    EXPECT_TRUE(read_bytes(scratch / kLockFile).starts_with(Process::self().text()));
  }
}

TEST_F(Lease, OfADeadProcessWhoseNumberIsInUseAgainIsTakenOverAtOnce) {
  Process earlier = Process::self();
  earlier.start += 1;
  scratch.write(kLockFile, lock_of(earlier));
  const auto start = std::chrono::steady_clock::now();
  const FolderLock lock(scratch.path(), Process::self(), kLong);
  EXPECT_LT(std::chrono::steady_clock::now() - start, kLong);
}

TEST_F(Lease, ThatAnotherRunHasTakenIsReportedAndLeftToIt) {
  const std::string theirs = lock_of(on_another_node());
  {
    FolderLock lock(scratch.path(), Process::self(), kShort);
    lock.require_held();
    const auto lose = [&] {
      for (int attempt = 0; attempt < 100; ++attempt) {
        replace_file(scratch / kLockFile, theirs);
        std::this_thread::sleep_for(kShort / 3);
        lock.require_held();
      }
    };
    EXPECT_THROW(lose(), std::runtime_error);
  }
  EXPECT_EQ(read_bytes(scratch / kLockFile), theirs);
}

}  // namespace
}  // namespace wmles::testing
