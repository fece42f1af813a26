#include "app/command.hpp"

namespace wmles {

// Each is defined in the file of its name.
Action wall_command(Arguments& arguments);

}  // namespace wmles

int main(int argc, char** argv) {
  using namespace wmles;
  return dispatch(
      {
          {"wall", "Solve a wall model at one point", wall_command},
      },
      argc, argv);
}
