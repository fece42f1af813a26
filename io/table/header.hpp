#pragma once

#include <span>
#include <string>

#include "io/table/cells.hpp"

namespace wmles {

/// How many of the words name a quantity.
std::size_t count_known_names(std::span<const std::string> words);

/// Finds the names of the columns in the lines above the first row: one for each place in a row, or
/// none. A row of units is joined to them. A line that may be a damaged row throws InputError, and
/// is never dropped.
Cells find_header(std::span<const TextLine> above, const TextLine& first_line, char separator,
                  const std::string& file);

}  // namespace wmles
