#include <cstdio>
#include <exception>

#include "app/command.hpp"

namespace wmles {

// Each is defined in the file of its name.
Action new_command(Arguments& arguments);
Action run_command(Arguments& arguments);
Action study_command(Arguments& arguments);
Action check_command(Arguments& arguments);
Action compare_command(Arguments& arguments);
Action reference_command(Arguments& arguments);
Action keys_command(Arguments& arguments);
Action wall_command(Arguments& arguments);
Action apriori_command(Arguments& arguments);
Action calibrate_command(Arguments& arguments);
Action bench_command(Arguments& arguments);

}  // namespace wmles

int main(int argc, char** argv) try {
  using namespace wmles;
  return dispatch(
      {
          {"new", "Write a case for a Reynolds number, or for measurements", new_command},
          {"run", "Run a case; start it with mpirun to use several ranks", run_command},
          {"study", "Run a case on several grids and with several settings", study_command},
          {"check", "Validate a case, and show what it resolves to", check_command},
          {"compare", "Set the results of a run beside DNS", compare_command},
          {"reference", "Print a file of DNS data as JSON, as it is understood", reference_command},
          {"keys", "List the keys of a case file", keys_command},
          {"wall", "Solve a wall model at one point", wall_command},
          {"apriori", "Test wall models on resolved profiles", apriori_command},
          {"calibrate", "Fit the damping length to resolved profiles", calibrate_command},
          {"bench", "Time the phases of a step; start it with mpirun as a run", bench_command},
      },
      argc, argv);
} catch (const std::exception& error) {
  std::fprintf(stderr, "error: %s\n", error.what());
  return wmles::kFailure;
}
