#include "app/run/console.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

namespace wmles {
namespace {

// mpirun hands each rank a pseudo-terminal even when its own output goes to a file, so for a rank
// it is the output of mpirun, its parent, that counts.
bool on_terminal() {
  if (isatty(STDOUT_FILENO) == 0) return false;
  if (std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr) return true;
  std::error_code unknown;
  const std::string output =
      std::filesystem::read_symlink(fmt::format("/proc/{}/fd/1", getppid()), unknown);
  return output.starts_with("/dev/pts/") || output.starts_with("/dev/tty");
}

}  // namespace

Console standard_console() {
  const auto write = [](Console::Stream stream, const std::string& text) {
    std::FILE* file = stream == Console::kOutput ? stdout : stderr;
    fmt::print(file, "{}", text);
    std::fflush(file);
  };
  return {write, on_terminal()};
}

}  // namespace wmles
