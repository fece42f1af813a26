#include "app/command.hpp"

namespace wmles {

// Each is defined in the file of its name.
Action wall_command(Arguments& arguments);
Action apriori_command(Arguments& arguments);
Action calibrate_command(Arguments& arguments);

}  // namespace wmles

int main(int argc, char** argv) {
  using namespace wmles;
  return dispatch(
      {
          {"wall", "Solve a wall model at one point", wall_command},
          {"apriori", "Test wall models on resolved profiles", apriori_command},
          {"calibrate", "Fit the damping length to resolved profiles", calibrate_command},
      },
      argc, argv);
}
