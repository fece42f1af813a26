#include <fmt/format.h>

#include "app/command.hpp"
#include "io/case/case.hpp"

namespace wmles {

Action keys_command(Arguments& /*arguments*/) {
  return [] {
    fmt::print("{}", key_reference());
    return kSuccess;
  };
}

}  // namespace wmles
