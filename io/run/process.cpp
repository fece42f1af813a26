#include "io/run/process.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace wmles {
namespace {

std::string first_line_of(const std::string& file) {
  std::ifstream stream(file);
  std::string line;
  std::getline(stream, line);
  return line;
}

struct ProcessStatus {
  char state = '?';
  std::int64_t start = 0;
};

/// Fields 3 and 22 of proc_pid_stat(5). The second is a name in brackets, which may hold spaces.
ProcessStatus status_of(std::int64_t id) {
  const std::string line = first_line_of(fmt::format("/proc/{}/stat", id));
  std::istringstream fields(line.substr(line.rfind(')') + 1));
  ProcessStatus status;
  fields >> status.state;
  std::string skipped;
  for (int field = 4; field < 22; ++field) fields >> skipped;
  fields >> status.start;
  return status;
}

}  // namespace

Process Process::self() {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  std::error_code no_proc;
  const std::string container = std::filesystem::read_symlink("/proc/self/ns/pid", no_proc);
  return {.host = host[0] != '\0' ? host.data() : "unnamed",
          .system = first_line_of("/proc/sys/kernel/random/boot_id") + "/" + container,
          .id = getpid(),
          .start = status_of(getpid()).start};
}

Process Process::read(std::istream& words) {
  Process process;
  std::string label;
  words >> label >> process.host >> label >> process.system >> label >> process.id >> label >>
      process.start;
  return process;
}

std::string Process::text() const {
  return fmt::format("host {}\nsystem {}\nprocess {}\nstart {}", host, system, id, start);
}

bool Process::shares_machine_with(const Process& other) const {
  return host == other.host && system == other.system && start != 0 && other.start != 0;
}

bool Process::is_alive() const {
  const ProcessStatus status = status_of(id);
  // A system may hide the processes of other users. Signal 0 only asks whether there is one.
  if (status.start == 0) return id > 0 && kill(static_cast<pid_t>(id), 0) != 0 && errno == EPERM;
  return status.start == start && status.state != 'Z' && status.state != 'X';
}

}  // namespace wmles
