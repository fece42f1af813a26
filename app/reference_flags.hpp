#pragma once

#include "app/command.hpp"
#include "io/columns/hints.hpp"

namespace wmles {

/// The flags that say what a user's plain table does not.
/// Those that are named in `only`, or else all.
void declare_reference_flags(Arguments& arguments, ReferenceHints& hints,
                             std::string_view only = "");

/// To standard error, so that the output stays a table, a case or JSON.
void print_reading_log(const ReadingLog& log);

}  // namespace wmles
