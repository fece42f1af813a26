#include "io/run/stall_watch.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

namespace wmles {
namespace {

/// The errno that shows that there is no room for another file as long as this one, or else 0.
int lack_of_room(const std::filesystem::path& file) {
  std::error_code missing;
  const auto size = static_cast<off_t>(std::filesystem::file_size(file, missing));
  std::string name = file.parent_path() / "XXXXXX";
  const int trial = mkstemp(name.data());
  const bool written = trial >= 0 && unlink(name.c_str()) == 0 &&
                       pwrite(trial, "", 1, missing ? 0 : size) == 1 && fsync(trial) == 0;
  const int error = written ? 0 : errno;
  if (trial >= 0) close(trial);
  return error == ENOSPC || error == EDQUOT || error == EFBIG ? error : 0;
}

// A sound flush may take minutes on a busy cluster, so time alone proves nothing.
void watch(const std::filesystem::path& file, std::chrono::milliseconds wait,
           const std::future<void>& finished) {
  for (; finished.wait_for(wait) == std::future_status::timeout; wait *= 2) {
    const int error = lack_of_room(file);
    if (error == 0) continue;
    fmt::print(stderr, "error: {}: cannot write all of the file: {}. Make room, and restart.\n",
               file.string(), std::generic_category().message(error));
    std::_Exit(1);
  }
}

}  // namespace

StallWatch::StallWatch(const std::filesystem::path& file, std::chrono::milliseconds first_wait)
    : watcher_(std::async(std::launch::async, watch, file, first_wait, finished_.get_future())) {}

}  // namespace wmles
