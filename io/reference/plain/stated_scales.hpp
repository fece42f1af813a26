// Scales that the text above a plain table states.
#pragma once

#include <optional>

#include "io/columns/named_table.hpp"
#include "io/table/statements.hpp"

namespace wmles {

/// The surest statement of a scale. A line of parameters outranks prose, and prose a citation.
/// Throws InputError, offering `hint`, if two that are equally sure differ.
std::optional<Statement> surest_statement(const NamedTable& table, ColumnNames names,
                                          std::string_view hint);

/// The same, for a value that is then used, and so reported.
std::optional<Statement> use_statement(NamedTable& table, ColumnNames names, std::string_view hint);

}  // namespace wmles
