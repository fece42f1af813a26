#pragma once

#include <fmt/format.h>

#include "app/command.hpp"
#include "io/case/case.hpp"

namespace wmles {

inline void declare_overrides(Arguments& arguments, std::vector<std::string>& overrides) {
  arguments.optional("--set", overrides, "Changes a key, as section.key=value; may be repeated");
}

/// The arguments that name a case.
struct CaseArguments {
  std::string file;
  std::vector<std::string> overrides;

  void declare(Arguments& arguments) {
    arguments.required("case", file, "The case file, in TOML");
    declare_overrides(arguments, overrides);
  }
  Case read() const { return read_case(file, overrides); }
};

}  // namespace wmles
