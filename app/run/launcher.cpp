#include "app/run/launcher.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <fstream>

namespace wmles {
namespace {

constexpr const char* kUnderSlurm =
    ", or give srun that MPI's plugin: --mpi=pmix for Open MPI, --mpi=pmi2 for MPICH and Intel MPI "
    "(srun --mpi=list shows them)";

struct LauncherSign {
  const char* variable;
  int if_alone;  ///< its value for a single process
};

/// The first that is set counts, since an mpirun may itself use srun. SLURM_NTASKS is no sign: a
/// batch script has it too. A rank gives away only the copies after the first.
constexpr LauncherSign kLauncherSigns[] = {
    {"OMPI_COMM_WORLD_SIZE", 1},
    {"PMI_SIZE", 1},
    {"SLURM_STEP_NUM_TASKS", 1},
    {"PMIX_RANK", 0},
    {"PMI_RANK", 0},
    {"SLURM_PROCID", 0},
};

bool is_set(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0';
}

/// The shell of `srun --pty` has the count of its whole step, but is the only task to run anything.
/// The tasks of an srun that is typed there inherit its variables, but not its terminal.
bool in_shell_of_slurm() { return is_set("SLURM_PTY_PORT") && std::ifstream("/dev/tty").is_open(); }

}  // namespace

std::string complaint_if_alone() {
  if (is_set("WMLES_SEPARATE_RUNS")) return "";
  for (const auto& [variable, if_alone] : kLauncherSigns) {
    const char* value = std::getenv(variable);
    if (value == nullptr) continue;
    const bool typed = std::string_view(variable).starts_with("SLURM") && in_shell_of_slurm();
    if (std::atoi(value) <= if_alone || typed) return "";
    const bool under_slurm = is_set("SLURM_STEP_NUM_TASKS") || is_set("SLURM_PROCID");
    return fmt::format(
        "the launcher started several processes ({}={}), but MPI sees only one rank, so each "
        "would be a separate copy of the whole run. The launcher does not speak to this MPI. Start "
        "it with the mpirun of the MPI that wmles was built with{}. "
        "If separate one-rank runs are meant, set WMLES_SEPARATE_RUNS=1.",
        variable, value, under_slurm ? kUnderSlurm : "");
  }
  return "";
}

}  // namespace wmles
