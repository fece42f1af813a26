// What the solver borrows from the process of a script: MPI, and the signals.
#pragma once

#include <array>
#include <csignal>

#include "app/run/stop_request.hpp"

namespace wmles {

/// Starts MPI when it is first needed. Throws InputError if the launcher does not speak to it.
const Communicator& host_world();
/// Ends MPI, if it was started here. All ranks call it together.
void leave_host();

/// Gives the script its own handlers back, whatever a run does with them meanwhile.
class BorrowedSignals {
 public:
  BorrowedSignals();
  ~BorrowedSignals();
  BorrowedSignals(const BorrowedSignals&) = delete;
  BorrowedSignals& operator=(const BorrowedSignals&) = delete;

 private:
  using Handler = struct sigaction;
  std::array<Handler, kStopSignals.size()> handlers_{};
};

}  // namespace wmles
