// The result of an analysis or a comparison, and its three forms of output.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace wmles {

/// A number, which may be missing, or a text.
using ResultCell = std::variant<std::optional<double>, std::string>;

struct ResultColumn {
  enum Style { kPlain, kPerCent, kNotInText };  ///< in the text form; the others keep fractions

  std::string name;
  Style style = kPlain;
};

struct ResultTable {
  std::string name;
  std::string title;
  std::vector<ResultColumn> columns;
  std::vector<std::vector<ResultCell>> rows = {};
};

std::string as_text(const ResultTable& table);
std::string as_csv(const ResultTable& table);
/// A list with an object for each row.
std::string as_json(const ResultTable& table);
/// An object with such a list under the name of each table.
std::string as_json(const std::vector<ResultTable>& tables);

}  // namespace wmles
