#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace wmles {

using Words = std::vector<std::string>;

/// Another program, started without a shell. It is asked to stop if this one dies.
class Child {
 public:
  /// Its output and its errors are added to the file `log`.
  Child(const Words& command, const std::filesystem::path& log);
  ~Child();
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Its exit status, once it has ended; 128 and more for a signal.
  std::optional<int> poll();
  void ask_to_stop() const;

 private:
  pid_t id_ = 0;
  std::optional<int> status_;
};

/// Whether a command of this name can be started.
bool is_on_path(const std::string& program);

std::filesystem::path this_program();

}  // namespace wmles
