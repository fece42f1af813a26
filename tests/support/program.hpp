// Runs the built program as a user would.
#pragma once

#include <string>
#include <vector>

namespace wmles::testing {

struct Outcome {
  int status;
  std::string output;
  std::string errors;
};

/// Runs wmles: directly for one rank, and under mpirun for more.
Outcome run_wmles(const std::vector<std::string>& arguments, int ranks = 1);

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace wmles::testing
