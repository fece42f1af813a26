#pragma once

#include <fmt/core.h>

#include "app/command.hpp"
#include "io/case/rules.hpp"

namespace wmles {

/// The arguments that name a case.
struct CaseArguments {
  std::string file;
  std::vector<std::string> overrides;

  void declare(Arguments& arguments) {
    arguments.required("case", file, "The case file, in TOML");
    arguments.optional("--set", overrides, "Changes a key, as section.key=value; may be repeated");
  }
  Case read(const Admission& admit = {}) const { return read_case(file, overrides, admit); }
};

}  // namespace wmles
