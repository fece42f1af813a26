#include "app/reference_flags.hpp"

#include <fmt/format.h>

namespace wmles {

void declare_reference_flags(Arguments& arguments, ReferenceHints& hints, std::string_view only) {
  const auto declare = [&](const auto& hint) {
    if (!only.empty() && !is_among(hint.name, only)) return;
    arguments.optional(hints.option(hint.name), hints.*hint.member,
                       std::string("Plain table: ") + hint.help);
  };
  for (const auto& hint : kTextHints) declare(hint);
  for (const auto& hint : kNumberHints) declare(hint);
}

void print_reading_log(const ReadingLog& log) {
  for (const std::string& note : log.notes) fmt::print(stderr, "read {}\n", note);
  for (const std::string& warning : log.warnings) print_warning(warning);
}

}  // namespace wmles
