// Runs the built program as a user would.
#pragma once

#include <sys/types.h>

#include <ctime>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/files.hpp"
#include "tests/support/words.hpp"

namespace wmles::testing {

struct Outcome {
  int status;  ///< 128 and its number, after a signal
  std::string output;
  std::string errors;
};

/// wmles in the background: directly for one rank, and under mpirun for more.
class Program {
 public:
  /// `variables`, each NAME=VALUE, are added to the environment of the ranks.
  explicit Program(const Words& arguments, int ranks = 1, const Words& variables = {});
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  /// Throws once it has run for so long that it must have hung.
  bool running();
  Outcome wait();
  /// To mpirun, if there is one.
  void signal(int number) const;
  /// The processes that have started so far.
  std::vector<pid_t> ranks() const;

 private:
  ScratchFolder folder_;
  bool launched_by_mpirun_;
  std::time_t started_ = std::time(nullptr);
  pid_t process_ = 0;
  std::optional<int> status_;
};

std::string program_file();

inline Outcome run_wmles(const Words& arguments, int ranks = 1, const Words& variables = {}) {
  return Program(arguments, ranks, variables).wait();
}

}  // namespace wmles::testing
