#include "io/case/table_files.hpp"

namespace wmles {

Rows side_by_side(const std::vector<std::vector<double>>& columns) {
  Rows rows(columns.front().size());
  for (const std::vector<double>& column : columns) {
    for (std::size_t row = 0; row < column.size(); ++row) rows[row].push_back(column[row]);
  }
  return rows;
}

}  // namespace wmles
