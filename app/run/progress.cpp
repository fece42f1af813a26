#include "app/run/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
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

std::string clock_face(double seconds) {
  const auto whole = static_cast<std::int64_t>(std::min(seconds, 1e9));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

Progress::Progress(const Settings& settings, const Clock& start, bool visible)
    : limits_(settings.time), start_(start), visible_(visible), terminal_(on_terminal()) {}

double Progress::share_done(const Clock& clock) const {
  return std::max({(clock.time - start_.time) / (limits_.end - start_.time),
                   1.0 * (clock.step - start_.step) / (limits_.max_steps - start_.step),
                   limits_.wall_clock > 0 ? elapsed_.seconds() / limits_.wall_clock : 0});
}

void Progress::show(const Clock& clock, const Readings& readings, bool last) {
  const double now = elapsed_.seconds();
  if (!visible_ || (now < next_at_ && !last)) return;
  // A log of days stays short, since its lines thin out.
  next_at_ = now + (terminal_ ? 0.2 : std::clamp(now / 10, 5.0, 600.0));
  const double left = last ? 0 : std::max(now / share_done(clock) - now, 0.0);
  fmt::print("{}step {}  t = {:.5g}  c_f = {:.4e}  H = {:.3f}  time left {}{}",
             terminal_ ? "\r" : "", clock.step, clock.time, readings.cf, readings.shape_factor,
             clock_face(left), terminal_ ? "\033[K" : "\n");
  line_open_ = terminal_;
  std::fflush(stdout);
}

void Progress::end_line() {
  if (line_open_) std::puts("");
  line_open_ = false;
}

}  // namespace wmles
