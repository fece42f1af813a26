#include "io/columns/hints.hpp"

#include <fmt/format.h>

#include "io/text.hpp"

namespace wmles {

std::string ReferenceHints::option(std::string_view name) const {
  return in_case ? fmt::format("`{}` beside `file`", name) : "--" + replace_all(name, "_", "-");
}

std::string ReferenceHints::option(std::string_view name, std::string_view text) const {
  return in_case ? fmt::format("`{} = \"{}\"` beside `file`", name, text)
                 : fmt::format("{} '{}'", option(name), text);
}

std::string ReferenceHints::option(std::string_view name, double number) const {
  return in_case ? fmt::format("`{} = {:g}` beside `file`", name, number)
                 : fmt::format("{} {:g}", option(name), number);
}

}  // namespace wmles
