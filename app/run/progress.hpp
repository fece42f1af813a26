#pragma once

#include "app/run/console.hpp"
#include "app/run/stopwatch.hpp"
#include "solver/simulation.hpp"

namespace wmles {

/// As h:mm:ss.
std::string clock_face(double seconds);

/// The progress of a run: one line that rewrites itself where it can, and plain lines elsewhere.
class Progress {
 public:
  explicit Progress(const Console& console) : console_(console) {}

  /// Begins a stretch toward these limits, and keeps quiet for its first seconds.
  void aim(const Settings::Time& limits, const Clock& start, double quiet_seconds);
  /// Prints unless it has just done so, or always if `last`.
  void show(const Clock& clock, const Readings& readings, bool last = false);
  /// Makes room for other output.
  void end_line();

 private:
  double share_done(const Clock& clock) const;

  const Console& console_;
  Settings::Time limits_;
  Clock start_;
  bool line_open_ = false;
  double next_at_ = 0;
  Stopwatch elapsed_;
};

}  // namespace wmles
