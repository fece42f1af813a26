// What the file systems and launchers of clusters do to a run.
#include <cerrno>
#include <csignal>
#include <thread>

#include "solver/needs.hpp"
#include "tests/app/run_fixture.hpp"

namespace wmles::testing {
namespace {

class OnCluster : public Run {
 protected:
  /// The variables of tests/faults/faulty_system.cpp take effect with these.
  static Words with_faults(const Words& faults) {
    return faults + Words{"LD_PRELOAD=" WMLES_FAULTY_SYSTEM,
                          "ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0"};
  }

  Words steps(const std::string& name, int last, const Words& more = {}) const {
    return command(name,
                   Words{"grid.cells=[16,16,16]", "time.max_steps=" + std::to_string(last)} + more);
  }

  std::int64_t step_of(const std::string& file) const {
    return open(file).attribute<std::int64_t>("step");
  }

  void expect_to_write_and_resume(const std::string& name, int ranks, const Words& variables) {
    const Words snapshots = {"output.snapshots_every=0.1"};
    const Outcome first = run_wmles(steps(name, 2, snapshots), ranks, variables);
    ASSERT_EQ(first.status, 0) << first.errors;
    const Outcome second =
        run_wmles(steps(name, 4, snapshots + Words{"--restart"}), ranks, variables);
    ASSERT_EQ(second.status, 0) << second.errors;
    EXPECT_EQ(step_of(name + "/checkpoint.previous.h5"), 2);
    EXPECT_EQ(step_of(name + "/checkpoint.h5"), 4);
    EXPECT_FALSE(std::filesystem::exists(scratch / name / "run.lock"));
  }

  /// Makes Open MPI 4 or 5 take ROMIO, which MPICH always does.
  const Words romio = {"OMPI_MCA_io=^ompio"};
};

TEST_F(OnCluster, RunWritesAndResumesWhereFlockFails) {
  constexpr int kCrayNotSupported = 524;
  expect_to_write_and_resume("nfs", 1, with_faults({"FAULT_FLOCK=" + std::to_string(ENOLCK)}));
  expect_to_write_and_resume("dvs", 2,
                             with_faults({"FAULT_FLOCK=" + std::to_string(kCrayNotSupported)}));
}

TEST_F(OnCluster, RunWritesAndResumesInAFolderWithAColonUnderRomio) {
  expect_to_write_and_resume("run_12:30", 2, romio);
}

TEST_F(OnCluster, RunWritesAndResumesInAVeryLongPath) {
  std::string name = std::string(235, 'a');
  while (name.size() < 3000) name += "/" + std::string(235, 'b');
  expect_to_write_and_resume(name, 2, {});
}

TEST_F(OnCluster, PathBeyondTheSystemsLimitsIsRefused) {
  std::string deep = "a";
  while (deep.size() < 4096) deep += "/a";
  for (const std::string& name : {deep, std::string(256, 'a')}) {
    const Outcome outcome = run_wmles(steps(name, 1));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_PRED2(contains, outcome.errors, "is too long");
    EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
  }
}

TEST_F(OnCluster, FolderThatCouldHoldNoCheckpointIsRefusedBeforeTheFirstStep) {
  const Outcome outcome = run_wmles(
      steps("run", 1), 1,
      with_faults({"FAULT_FLOCK=" + std::to_string(ENOLCK), "HDF5_USE_FILE_LOCKING=TRUE"}));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_PRED2(contains, outcome.errors, "the run is not started");
  EXPECT_PRED2(contains, outcome.errors, "HDF5_USE_FILE_LOCKING=FALSE");
  EXPECT_FALSE(std::filesystem::exists(scratch / "run"));
}

TEST_F(OnCluster, NewCheckpointThatCannotBeOpenedIsKept) {
  for (const int error : {EIO, ENOENT}) {  // a node may not yet see what another has written
    const std::string name = std::to_string(error);
    const Outcome outcome =
        run_wmles(steps(name, 3), 1,
                  with_faults({"FAULT_OPEN=checkpoint.h5.part", "FAULT_OPEN_ERROR=" + name}));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_PRED2(contains, outcome.errors, std::generic_category().message(error));
    EXPECT_EQ(step_of(name + "/checkpoint.h5"), 3);
  }
  EXPECT_EQ(run_wmles(steps(std::to_string(EIO), 4, {"--restart"})).status, 0);
}

TEST_F(OnCluster, OldCheckpointThatCannotBeOpenedIsNotCalledDamaged) {
  ASSERT_EQ(run_wmles(steps("run", 2, {"checkpoint.every_steps=1"})).status, 0);
  const std::string checkpoint = bytes("run/checkpoint.h5");
  const Outcome outcome = run_wmles(
      steps("run", 4, {"--restart"}), 2,
      with_faults({"FAULT_OPEN=checkpoint.h5", "FAULT_OPEN_ERROR=" + std::to_string(ESTALE)}));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_PRED2(contains, outcome.errors, "Stale file handle. That is no sign of damage");
  EXPECT_EQ(bytes("run/checkpoint.h5"), checkpoint);
}

TEST_F(OnCluster, NewCheckpointThatIsShownToBeDamagedIsSetAside) {
  ASSERT_EQ(run_wmles(steps("run", 2)).status, 0);
  const Outcome outcome =
      run_wmles(steps("run", 4, {"--restart"}), 1, with_faults({"FAULT_LOSE=checkpoint.h5.part"}));
  EXPECT_EQ(outcome.status, 1);
  EXPECT_PRED2(contains, outcome.errors, "does not read back as written");
  EXPECT_EQ(step_of("run/checkpoint.h5"), 2);
  EXPECT_TRUE(std::filesystem::exists(scratch / "run/checkpoint.h5.damaged"));
}

TEST_F(OnCluster, SecondJobIsKeptOutThoughLocksHoldOnOneNodeOnlyAndAKillFreesTheFolder) {
  const Words endless = {"time.end=1e6", "checkpoint.every_steps=5"};
  const Words here = with_faults({"FAULT_FLOCK=0"});
  Program first(steps("run", 1'000'000, endless), 1, here);
  while (!std::filesystem::exists(scratch / "run/checkpoint.h5") && first.running())
    std::this_thread::sleep_for(std::chrono::milliseconds(5));

  const Words again = steps("run", 0, endless + Words{"--restart"});
  for (const Words& place : {here, here + Words{"FAULT_HOST=localhost"}}) {
    const Outcome second = run_wmles(again, 1, place);
    EXPECT_EQ(second.status, 2);
    EXPECT_PRED2(contains, second.errors, "in use by a live run (process");
  }
  first.signal(SIGKILL);
  ASSERT_EQ(first.wait().status, 128 + SIGKILL);
  const Outcome resumed = run_wmles(again, 1, here);
  EXPECT_EQ(resumed.status, 0) << resumed.errors;
}

TEST_F(OnCluster, OneRankCopiesOfALauncherAreRefusedWithTheRemedy) {
  const Words srun = {"SLURM_NTASKS=4", "SLURM_STEP_NUM_TASKS=4", "SLURM_PROCID=0"};
  Outcome outcome = run_wmles(steps("run", 1), 1, srun);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "--mpi=pmix");
  outcome = run_wmles(steps("run", 1), 1, {"OMPI_COMM_WORLD_SIZE=2"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_PRED2(contains, outcome.errors, "the mpirun of the MPI that wmles was built with");
  EXPECT_FALSE(std::filesystem::exists(scratch / "run"));
  EXPECT_EQ(run_wmles(steps("run", 1), 1, srun + Words{"WMLES_SEPARATE_RUNS=1"}).status, 0);
}

TEST_F(OnCluster, OneRankInABatchScriptIsNoCopy) {
  EXPECT_EQ(run_wmles(steps("run", 1), 1, {"SLURM_NTASKS=4", "SLURM_PROCID=0"}).status, 0);
}

TEST_F(OnCluster, PetscTakesTheOptionsThatItReadsAsItStarts) {
  if (!has_petsc()) GTEST_SKIP() << "built without PETSc";
  const Outcome outcome =
      run_wmles(steps("run", 1, {"solver.pressure=petsc", "-ksp_view", "-log_view", "-info"}), 2);
  EXPECT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_PRED2(contains, outcome.output, "PETSc successfully started");
  EXPECT_PRED2(contains, outcome.output, "KSPSolve");
  EXPECT_FALSE(contains(outcome.output + outcome.errors, "PETSC ERROR"));

  const Outcome refused = run_wmles(steps("bad", 1, {"solver.pressure=petsc", "-pc_type", "ilk"}));
  EXPECT_EQ(refused.status, 2);
  EXPECT_PRED2(contains, refused.errors, "PC type ilk");
}

}  // namespace
}  // namespace wmles::testing
