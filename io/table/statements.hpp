// Values that the text above a table states, as in "Re_tau = 550".
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/table.hpp"
#include "io/table/units.hpp"

namespace wmles {

struct Statement {
  /// From the surest to the least sure.
  enum Standing {
    kParameter,  ///< on a line that holds only such statements
    kProse,
    kCitation,  ///< in quotation marks, or beside words such as "et al."
    kBound,     ///< after "up to": it is about a series of flows
  };
  int line;
  double value;
  Standing standing;
  std::optional<Unit> unit;
};

/// All statements of a positive number under any of the names. Throws InputError if a value is
/// mistyped or ambiguous.
std::vector<Statement> statements_of(const Table& table, ColumnNames any_of);

/// The value of the first statement.
std::optional<double> stated_value(const Table& table, std::string_view name);

}  // namespace wmles
