#pragma once

#include <cstdint>
#include <istream>
#include <string>

namespace wmles {

/// Names a process of any machine, in a way that no later process repeats.
struct Process {
  std::string host;
  std::string system;  ///< this boot of the host, and its container: where `id` has a meaning
  std::int64_t id = 0;
  std::int64_t start = 0;  ///< in ticks since the boot; 0 if the system does not tell

  static Process self();
  /// What text() wrote. Anything else fails the stream.
  static Process read(std::istream& words);
  std::string text() const;

  /// Whether each could look the other up.
  bool shares_machine_with(const Process& other) const;
  /// For a process of this machine.
  bool is_alive() const;
};

}  // namespace wmles
