#pragma once

#include <functional>
#include <string>

namespace wmles {

/// Where a run says how it is going.
struct Console {
  enum Stream { kOutput, kErrors };

  std::function<void(Stream, const std::string&)> write;
  bool rewrites_lines = false;  ///< as a terminal or a notebook does

  void print(const std::string& text) const { write(kOutput, text); }
};

/// The standard streams of the process.
Console standard_console();

/// For all ranks but the first.
inline Console silent_console() {
  return {[](Console::Stream /*stream*/, const std::string& /*text*/) {}};
}

}  // namespace wmles
