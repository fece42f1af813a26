#include "tests/support/program.hpp"

#include <sys/wait.h>

#include <cstdlib>

#include "tests/support/files.hpp"

namespace wmles::testing {
namespace {

std::string shell_word(const std::string& text) {
  std::string word = " '";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + "'";
}

}  // namespace

Outcome run_wmles(const std::vector<std::string>& arguments, int ranks) {
  const ScratchFolder folder;
  std::string command = "timeout 600";
  if (ranks > 1) {
    command += shell_word(WMLES_MPIEXEC) + " --allow-run-as-root --oversubscribe --bind-to none" +
               " --mca mpi_yield_when_idle 1 -np " + std::to_string(ranks);
  }
  command += shell_word(WMLES_PROGRAM);
  for (const std::string& argument : arguments) command += shell_word(argument);
  command += " </dev/null >" + shell_word(folder / "out") + " 2>" + shell_word(folder / "err");
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_bytes(folder / "out"),
          read_bytes(folder / "err")};
}

}  // namespace wmles::testing
