#include "io/case/table_slots.hpp"

#include <fmt/format.h>

namespace wmles {
namespace {

using Rows = std::vector<std::vector<double>>;

Rows read_rows(const CaseValue& value, const std::vector<std::string>& columns) {
  const auto* list = std::get_if<CaseValue::List>(&value.content);
  if (list == nullptr || list->empty()) throw BadValue();
  Rows table;
  for (const CaseValue& item : *list) {
    const auto* cells = std::get_if<CaseValue::List>(&item.content);
    if (cells == nullptr || cells->size() != columns.size()) {
      throw BadValue(fmt::format("Row {} does not have {} numbers.", table.size() + 1, columns.size()));
    }
    std::vector<double> row;
    for (const CaseValue& cell : *cells) row.push_back(read_number(cell));
    if (!table.empty() && row[0] <= table.back()[0]) {
      throw BadValue(fmt::format("{} must rise, but row {} has {} after {}.", columns[0],
                                 table.size() + 1, row[0], table.back()[0]));
    }
    table.push_back(row);
  }
  return table;
}

std::string write_rows(const Rows& table) {
  std::string lines = "[\n";
  for (const std::vector<double>& row : table) {
    std::vector<std::string> cells;
    cells.reserve(row.size());
    for (const double cell : row) cells.push_back(write_number(cell));
    lines += fmt::format("  [{}],\n", fmt::join(cells, ", "));
  }
  return lines + "]";
}

}  // namespace

Slot rows(Rows& target, const std::vector<std::string>& columns) {
  return {fmt::format("a list of rows [{}]", fmt::join(columns, ", ")),
          [&target, columns](const CaseValue& value) { target = read_rows(value, columns); },
          [&target] { return write_rows(target); }};
}

}  // namespace wmles
