#pragma once

#include <string>
#include <vector>

namespace wmles {

struct Warning {
  std::string code;  ///< for scripts; docs/troubleshooting.md lists them
  std::string message;
};
using Warnings = std::vector<Warning>;

}  // namespace wmles
