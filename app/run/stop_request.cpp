#include "app/run/stop_request.hpp"

#include "io/run/run_folder.hpp"

namespace wmles {
namespace {

/// Looking for a file at every step would load a cluster's file server.
constexpr double kSecondsBetweenLooks = 0.5;

volatile std::sig_atomic_t signalled = 0;

}  // namespace

// A study starts its runs with SIGTERM blocked.
void catch_stop_signals() {
  sigset_t caught;
  sigemptyset(&caught);
  for (const int signal : kStopSignals) {
    std::signal(signal, [](int number) { signalled = number; });
    sigaddset(&caught, signal);
  }
  pthread_sigmask(SIG_UNBLOCK, &caught, nullptr);
}

bool stop_signalled() { return signalled != 0; }

int take_stop_signal() {
  const int signal = signalled;
  signalled = 0;
  return signal;
}

StopRequest::StopRequest(const Settings& settings,
                         const std::optional<std::filesystem::path>& folder,
                         const Communicator& world)
    : wall_clock_(settings.time.wall_clock),
      stop_file_(folder ? *folder / kStopFile : ""),
      world_(world) {
  catch_stop_signals();
}

bool StopRequest::pending() {
  bool asked = stop_signalled() || (wall_clock_ > 0 && since_start_.seconds() >= wall_clock_);
  if (world_.is_root() && since_look_.seconds() > kSecondsBetweenLooks) {
    since_look_ = {};
    std::error_code unreadable;
    asked = asked || std::filesystem::exists(stop_file_, unreadable);
  }
  return world_.any(asked);
}

}  // namespace wmles
