#pragma once

#include <array>
#include <csignal>
#include <filesystem>
#include <optional>

#include "app/run/stopwatch.hpp"
#include "solver/core/settings.hpp"
#include "solver/parallel/communicator.hpp"

namespace wmles {

inline constexpr std::array kStopSignals = {SIGTERM, SIGINT, SIGUSR1, SIGUSR2};

/// From now on those signals only make stop_signalled() true.
void catch_stop_signals();
bool stop_signalled();
/// The last of them to arrive, or 0. It is then forgotten.
int take_stop_signal();

/// Watches for the ways to ask a run to stop: those signals, a STOP file in its folder, and
/// time.wall_clock.
class StopRequest {
 public:
  StopRequest(const Settings& settings, const std::optional<std::filesystem::path>& folder,
              const Communicator& world);

  /// All ranks call it together, and get the same answer.
  bool pending();

 private:
  double wall_clock_;
  std::filesystem::path stop_file_;
  const Communicator& world_;
  Stopwatch since_start_;
  Stopwatch since_look_;
};

}  // namespace wmles
