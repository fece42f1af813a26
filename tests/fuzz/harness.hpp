// What the targets of scripts/fuzz share. A reader may refuse its input with InputError. Any other
// exception, a sanitizer's report, a hang or a broken promise is a finding.
#pragma once

#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "io/case/case.hpp"
#include "io/input_error.hpp"
#include "tests/support/files.hpp"

namespace wmles::testing {

/// Each target defines it.
void try_input(const std::filesystem::path& file);

inline void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

inline void require_finite(const std::vector<double>& values) {
  for (const double value : values) require(std::isfinite(value), "every value is finite");
}

/// A restart reads the case that a run has stored.
inline void require_round_trip(const Case& run) {
  try {
    require(parse_case(run.resolved, "").resolved == run.resolved, "a case resolves to itself");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a resolved case is refused: ") + error.what());
  }
}

}  // namespace wmles::testing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace wmles::testing;
  static const ScratchFolder folder;
  std::filesystem::remove(folder / "input");  // ext4 flushes a file that is truncated instead
  try {
    try_input(folder.write("input", {reinterpret_cast<const char*>(bytes), size}));
  } catch (const wmles::InputError& error) {
    require(*error.what() != '\0', "a refusal gives a reason");
  }
  return 0;
}
