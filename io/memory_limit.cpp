#include "io/memory_limit.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>

namespace wmles {
namespace {

/// The least limit of a group and of those above it. One without a limit has "max", or no file.
double least_limit(const std::filesystem::path& mount, std::filesystem::path group,
                   const char* file) {
  double least = INFINITY;
  for (group = group.relative_path();; group = group.parent_path()) {
    double bytes = 0;
    if (std::ifstream(mount / group / file) >> bytes) least = std::min(least, bytes);
    if (group.empty()) return least;
  }
}

}  // namespace

MemoryLimit memory_limit(const std::filesystem::path& root) {
  const std::filesystem::path mount = root / "sys/fs/cgroup";
  double of_job = INFINITY;
  std::ifstream lines(root / "proc/self/cgroup");
  std::string id, controllers, group;
  while (std::getline(lines, id, ':') && std::getline(lines, controllers, ':') &&
         std::getline(lines, group)) {
    if (controllers.empty()) {  // version 2
      of_job = std::min(of_job, least_limit(mount, group, "memory.max"));
    } else if (controllers == "memory") {
      of_job = std::min(of_job, least_limit(mount / "memory", group, "memory.limit_in_bytes"));
    }
  }
  const double installed = 1.0 * sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  return {std::min(installed, of_job), of_job < installed};
}

}  // namespace wmles
