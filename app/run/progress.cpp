#include "app/run/progress.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace wmles {

std::string clock_face(double seconds) {
  const auto whole = static_cast<std::int64_t>(std::min(seconds, 1e9));
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

void Progress::aim(const Settings::Time& limits, const Clock& start, double quiet_seconds) {
  limits_ = limits;
  start_ = start;
  next_at_ = quiet_seconds;
  elapsed_ = {};
}

double Progress::share_done(const Clock& clock) const {
  return std::max({(clock.time - start_.time) / (limits_.end - start_.time),
                   1.0 * (clock.step - start_.step) / (limits_.max_steps - start_.step),
                   limits_.wall_clock > 0 ? elapsed_.seconds() / limits_.wall_clock : 0});
}

void Progress::show(const Clock& clock, const Readings& readings, bool last) {
  const double now = elapsed_.seconds();
  if (now < next_at_ && !last) return;
  const bool in_place = console_.rewrites_lines;
  // A log of days stays short, since its lines thin out.
  next_at_ = now + (in_place ? 0.2 : std::clamp(now / 10, 5.0, 600.0));
  const double left = last ? 0 : std::max(now / share_done(clock) - now, 0.0);
  console_.print(fmt::format("{}step {}  t = {:.5g}  c_f = {:.4e}  H = {:.3f}  time left {}{}",
                             in_place ? "\r" : "", clock.step, clock.time, readings.cf,
                             readings.shape_factor, clock_face(left), in_place ? "\033[K" : "\n"));
  line_open_ = in_place;
}

void Progress::end_line() {
  if (std::exchange(line_open_, false)) console_.print("\n");
}

}  // namespace wmles
