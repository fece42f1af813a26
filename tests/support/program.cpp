#include "tests/support/program.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <sstream>
#include <stdexcept>

namespace wmles::testing {
namespace {

pid_t parent_of(pid_t process) {
  const std::string line = read_bytes("/proc/" + std::to_string(process) + "/stat");
  std::istringstream fields(line.substr(line.rfind(')') + 1));  // "pid (name) state parent ..."
  char state = 0;
  pid_t parent = 0;
  fields >> state >> parent;
  return parent;
}

}  // namespace

std::string program_file() { return WMLES_PROGRAM; }

Program::Program(const Words& arguments, int ranks, const Words& variables)
    : launched_by_mpirun_(ranks > 1) {
  Words words = {"/usr/bin/env", "WMLES_SHARE_CORES=1"};
  if (launched_by_mpirun_) {
    words =
        words + Words{source_file("scripts/launch"), WMLES_MPIEXEC, std::to_string(ranks), "env"};
  }
  words = words + variables;
  words.push_back(program_file());
  words.insert(words.end(), arguments.begin(), arguments.end());
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t n = 0; n < words.size(); ++n) pointers[n] = words[n].data();

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, 0, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, 1, (folder_ / "out").c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&files, 2, (folder_ / "err").c_str(), O_WRONLY | O_CREAT, 0600);
  const int error = posix_spawn(&process_, pointers[0], &files, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) throw std::runtime_error("cannot start " + words[0]);
}

Program::~Program() {
  if (status_) return;
  signal(launched_by_mpirun_ ? SIGTERM : SIGKILL);  // mpirun must live to end its ranks
  waitpid(process_, nullptr, 0);
}

bool Program::running() {
  int status = 0;
  if (!status_ && waitpid(process_, &status, WNOHANG) == process_)
    status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  if (!status_ && std::time(nullptr) > started_ + 600) throw std::runtime_error("wmles hangs");
  return !status_;
}

Outcome Program::wait() {
  while (running()) usleep(5000);
  return {status_.value_or(-1), read_bytes(folder_ / "out"), read_bytes(folder_ / "err")};
}

void Program::signal(int number) const {
  if (!status_) kill(process_, number);
}

std::vector<pid_t> Program::ranks() const {
  if (status_) return {};
  if (!launched_by_mpirun_) return {process_};
  std::vector<pid_t> found;
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    const pid_t process = std::atoi(entry.path().filename().c_str());
    std::error_code gone;
    if (process == 0 || !std::filesystem::equivalent(entry.path() / "exe", program_file(), gone))
      continue;
    const pid_t parent = parent_of(process);  // MPICH puts a proxy between the two
    if (parent == process_ || parent_of(parent) == process_) found.push_back(process);
  }
  return found;
}

}  // namespace wmles::testing
