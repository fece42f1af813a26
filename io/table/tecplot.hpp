// The header of a table in Tecplot's point format.
#pragma once

#include <optional>
#include <span>

#include "io/table.hpp"
#include "io/table/cells.hpp"

namespace wmles {

/// The names after VARIABLES, if the lines above the first row have that word.
std::optional<Cells> tecplot_variables(std::span<const TextLine> above);

/// Throws InputError unless the lines hold one zone, with a row for each point.
void require_one_point_zone(std::span<const TextLine> lines, const std::string& file);

/// Throws InputError if the zone states another count of points than the table has rows.
void require_whole_zone(const Table& table);

}  // namespace wmles
