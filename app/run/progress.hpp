#pragma once

#include "app/run/stopwatch.hpp"
#include "solver/simulation.hpp"

namespace wmles {

/// As h:mm:ss.
std::string clock_face(double seconds);

/// The progress of a run: one line that rewrites itself on a terminal, and plain lines elsewhere.
class Progress {
 public:
  Progress(const Settings& settings, const Clock& start, bool visible);
  ~Progress() { end_line(); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Prints unless it has just done so, or always if `last`.
  void show(const Clock& clock, const Readings& readings, bool last = false);
  /// Makes room for other output.
  void end_line();

 private:
  double share_done(const Clock& clock) const;

  Settings::Time limits_;
  Clock start_;
  bool visible_;
  bool terminal_;
  bool line_open_ = false;
  double next_at_ = 0;
  Stopwatch elapsed_;
};

}  // namespace wmles
