#pragma once

#include <span>
#include <string>

#include "io/table/cells.hpp"

namespace wmles {

/// Finds the names of the columns in the lines above the first row: one name for each filled cell
/// of that row, or none. A line that may be a damaged row throws InputError, and is never dropped.
Cells find_header(std::span<const TextLine> above, const TextLine& first_line, char separator,
                  const std::string& file);

}  // namespace wmles
