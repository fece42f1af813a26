#include "app/library/host.hpp"

#include <unistd.h>

#include <cstdlib>
#include <set>

#include "app/run/launcher.hpp"
#include "io/input_error.hpp"

namespace wmles {
namespace {

struct Host {
  MpiSession session;
  Communicator world = Communicator::world();
};

// No destructor runs at exit: a rank that dies alone must not wait there for the others.
Host* host = nullptr;

std::set<std::string> environment_names() {
  std::set<std::string> names;
  for (char** entry = environ; *entry != nullptr; ++entry)
    names.emplace(*entry, std::string_view(*entry).find('='));
  return names;
}

}  // namespace

const Communicator& host_world() {
  static const std::string complaint = complaint_if_alone();
  if (host == nullptr) {
    const std::set<std::string> before = environment_names();
    host = new Host;
    // With what MPI has added, a `wmles run` that the script starts would take itself for this
    // rank.
    for (const std::string& name : environment_names()) {
      if (!before.contains(name)) unsetenv(name.c_str());
    }
  }
  if (host->world.size() == 1 && !complaint.empty()) throw InputError(complaint);
  return host->world;
}

void leave_host() { delete std::exchange(host, nullptr); }

BorrowedSignals::BorrowedSignals() {
  for (std::size_t n = 0; n < handlers_.size(); ++n)
    sigaction(kStopSignals[n], nullptr, &handlers_[n]);
}

BorrowedSignals::~BorrowedSignals() {
  for (std::size_t n = 0; n < handlers_.size(); ++n)
    sigaction(kStopSignals[n], &handlers_[n], nullptr);
}

}  // namespace wmles
