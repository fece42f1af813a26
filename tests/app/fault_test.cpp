#include <sys/resource.h>

#include <csignal>
#include <cstdlib>
#include <random>
#include <thread>

#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

TEST_F(Run, DivergenceExitsWith3AndKeepsTheCheckpoint) {
  must_run("run", {"time.max_steps=5"});
  const std::string checkpoint = bytes("run/checkpoint.h5");
  const Outcome outcome = run("run", {"time.step=5", "--restart"}, 2);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_PRED2(contains, outcome.errors, "diverged near x");
  EXPECT_EQ(summary("run")["status"], "diverged");
  EXPECT_EQ(bytes("run/checkpoint.h5"), checkpoint);
}

TEST_F(Run, FieldThatALongStepHasRuinedIsNeverCheckpointed) {
  must_run("run", {"time.max_steps=5"});
  const std::string checkpoint = bytes("run/checkpoint.h5");
  const Words too_long = {"time.step=1", "checkpoint.every_steps=1", "--restart"};
  ASSERT_EQ(run("run", too_long).status, 3);
  const int last = summary("run")["steps"];
  ASSERT_GT(last, 7) << "the field must be ruined for some steps before it diverges";
  EXPECT_EQ(run("run", too_long + Words{"time.max_steps=" + std::to_string(last - 1)}).status, 3);
  EXPECT_EQ(bytes("run/checkpoint.h5"), checkpoint);
}

TEST_F(Run, FullDiskExitsWith1AndKeepsTheCheckpoint) {
  must_run("run", {"time.max_steps=2"});
  const std::string checkpoint = bytes("run/checkpoint.h5");
  for (const int ranks : {1, 2}) {
    std::filesystem::create_symlink("/dev/full", scratch / "run/checkpoint.h5.part");
    const Outcome outcome = run("run", {"time.max_steps=4", "--restart"}, ranks);
    EXPECT_EQ(outcome.status, 1) << outcome.errors;
    EXPECT_PRED2(contains, outcome.errors, "cannot write");
    EXPECT_EQ(bytes("run/checkpoint.h5"), checkpoint);
  }
}

TEST_F(Run, DamagedCheckpointIsRefusedAndOnlyAGoodOneIsOffered) {
  must_run("run", {"time.max_steps=4", "checkpoint.every_steps=2"});
  const std::string history = bytes("run/history.csv");
  const auto zero_the_middle = [&](const std::string& file) {
    std::string content = bytes(file);
    scratch.write(file, content.replace(content.size() / 2, 4096, 4096, '\0'));
  };
  zero_the_middle("run/checkpoint.h5");
  Outcome outcome = run("run", {"--restart"}, 3);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "checksum");
  EXPECT_PRED2(contains, outcome.errors,
               "step 2: use --restart " + (scratch / "run/checkpoint.previous.h5").string());
  EXPECT_EQ(outcome.errors.find("error:"), outcome.errors.rfind("error:"));
  zero_the_middle("run/checkpoint.previous.h5");
  outcome = run("run", {"--restart"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "No other good checkpoint");
  EXPECT_EQ(bytes("run/history.csv"), history);
}

TEST_F(Run, RestartsFromWhatAKillLeavesAtTheWorstMoments) {
  namespace fs = std::filesystem;
  const Words often = {"grid.cells=[8,8,8]", "statistics.every_steps=1", "time.max_steps=6"};
  must_run("whole", often);
  // Before the first checkpoint.
  fs::create_directory(scratch / "run");
  scratch.write("run/history.csv", bytes("whole/history.csv").substr(0, 300));
  scratch.write("run/checkpoint.h5.part", "half");
  must_run("run", often + Words{"time.max_steps=3", "--restart"});
  // Between the two renames of a disk without hard links, and in the middle of a row.
  fs::rename(scratch / "run/checkpoint.h5", scratch / "run/checkpoint.previous.h5");
  scratch.write("run/history.csv", bytes("run/history.csv") + "0.5,1");
  must_run("run", often + Words{"--restart"});
  expect_same_files("run", "whole");
}

TEST_F(Run, FolderThatOneRankCannotSeeIsRefused) {
  // The words after the colon make mpirun start a third rank, in another working folder.
  const Words words = {"run", source_file("cases/channel_5200.toml"), "--output", "run"};
  const std::filesystem::path working = std::filesystem::current_path();
  std::filesystem::create_directory(scratch / "elsewhere");
  std::filesystem::current_path(scratch.path());
  const Outcome outcome = run_wmles(
      words + Words{":", "-np", "1", "-wdir", scratch / "elsewhere", program_file()} + words, 2);
  std::filesystem::current_path(working);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "rank 2 cannot write");
  EXPECT_FALSE(std::filesystem::exists(scratch / "run"));
}

class LiveRun : public Run {
 protected:
  /// False if the run ends without adding to its history.
  bool wait_for_rows(Program& program, std::size_t size_before) const {
    while (bytes("run/history.csv").size() <= size_before + 200 && program.running())
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    return program.running();
  }

  /// Checkpoints at every step, kills all ranks again and again, and then lets the run finish.
  void survive_kills(int kills, int ranks) const {
    const Words options = endless + all_output(3) + Words{"checkpoint.every_steps=1"};
    std::mt19937 random(kills + ranks);
    std::chrono::duration<double> start_up{};
    for (int kill = 0; kill < kills; ++kill) {
      const std::size_t size = bytes("run/history.csv").size();
      const auto start = std::chrono::steady_clock::now();
      Program program(command("run", kill == 0 ? options : options + Words{"--restart"}), ranks);
      const double chance = std::uniform_real_distribution(0.0, 1.0)(random);
      if (kill % 5 == 4) {  // about when it reads the checkpoint and cuts the history
        std::this_thread::sleep_for((0.5 + chance / 2) * start_up);
      } else {
        ASSERT_TRUE(wait_for_rows(program, size)) << program.wait().errors;
        start_up = std::chrono::steady_clock::now() - start;
        std::this_thread::sleep_for(chance * std::chrono::milliseconds(150));
      }
      while (std::ssize(program.ranks()) < ranks && program.running()) std::this_thread::yield();
      for (const pid_t rank : program.ranks()) ::kill(rank, SIGKILL);
      const Outcome outcome = program.wait();
      ASSERT_EQ(outcome.status, 128 + SIGKILL) << outcome.errors;
    }
    const auto last = open("run/checkpoint.h5").attribute<std::int64_t>("step") + 3;
    const Words to_the_end =
        endless + all_output(3) + Words{"time.max_steps=" + std::to_string(last)};
    must_run("run", to_the_end + Words{"--restart"}, ranks);
    must_run("whole", to_the_end, ranks);
    expect_same_files("run", "whole");
  }

  const Words endless = {"grid.cells=[24,12,8]", "time.end=1e6", "statistics.every_steps=1"};
};

TEST_F(LiveRun, SurvivesKills) { survive_kills(3, 1); }

// scripts/stress runs the disabled tests.
TEST_F(LiveRun, DISABLED_ChannelSurvives50Kills) { survive_kills(50, 1); }

TEST_F(LiveRun, DISABLED_BoundaryLayerOnTwoRanksSurvives50Kills) {
  case_name = "zpg";
  survive_kills(50, 2);
}

TEST_F(LiveRun, EachRequestStopsItWithACheckpoint) {
  constexpr int kStopFile = 0;
  Words options = endless;
  for (const int request : {kStopFile, SIGTERM, SIGINT, SIGUSR1}) {
    const std::size_t size = bytes("run/history.csv").size();
    Program program(command("run", options), request == SIGUSR1 ? 2 : 1);
    ASSERT_TRUE(wait_for_rows(program, size)) << program.wait().errors;
    request == kStopFile ? void(scratch.write("run/STOP", "")) : program.signal(request);
    ASSERT_EQ(program.wait().status, 0) << request;
    EXPECT_EQ(summary("run")["status"], "stopped");
    EXPECT_EQ(summary("run")["steps"], open("run/checkpoint.h5").attribute<std::int64_t>("step"));
    options = endless + Words{"--restart"};
  }
  const std::vector<double> steps = column("run/history.csv", "step");
  for (std::size_t n = 0; n < steps.size(); ++n) ASSERT_EQ(steps[n], n);
}

TEST_F(LiveRun, OneRankThatCannotWriteEndsAllWithOneMessage) {
  Program program(command("run", endless + Words{"checkpoint.every_steps=1"}), 2);
  ASSERT_TRUE(wait_for_rows(program, 100)) << program.wait().errors;
  const rlimit one_page{4096, 4096};
  ASSERT_EQ(prlimit(program.ranks().back(), RLIMIT_FSIZE, &one_page, nullptr), 0);
  const Outcome outcome = program.wait();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_PRED2(contains, outcome.errors, "cannot write");
  EXPECT_EQ(outcome.errors.find("error:"), outcome.errors.rfind("error:"));
  must_run("run", endless + Words{"time.max_steps=0", "--restart"});
}

}  // namespace
}  // namespace wmles::testing
