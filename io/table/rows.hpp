#pragma once

#include <span>

#include "io/table.hpp"
#include "io/table/cells.hpp"

namespace wmles {

/// Fills the names and columns of a table from its lines, of which the first is a row. `names` has
/// one for each place in a row, or is empty. Only a column with a name may have gaps.
void fill_table(std::span<const TextLine> lines, const Cells& names, char separator, Table& table);

}  // namespace wmles
