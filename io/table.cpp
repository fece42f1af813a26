#include "io/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {

std::string column_key(std::string_view name) {
  std::string key = lower_case(trim(name));
  if (key.ends_with(']') || key.ends_with(')')) {
    const std::size_t unit = key.rfind(key.back() == ']' ? '[' : '(');
    if (unit != std::string::npos && unit > 0) key.resize(unit);
  }
  key = without(key, " \t_^{}$\\");
  for (const auto& [from, to] :
       {std::pair{"plus", "+"}, {"⁺", "+"}, {"δ", "delta"}, {"θ", "theta"}, {"τ", "tau"}}) {
    key = replace_all(key, from, to);
  }
  return key;
}

std::string Table::where(std::size_t row) const {
  return fmt::format("{}:{}", file.string(), lines.at(row));
}

std::optional<std::size_t> Table::index_of(ColumnNames any_of) const {
  for (const std::string_view wanted : any_of) {
    const std::string key = column_key(wanted);
    std::optional<std::size_t> found;
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (column_key(names[index]) != key) continue;
      if (found) {
        throw InputError(fmt::format(
            "{}: the columns '{}' and '{}' could both be {}. Rename or remove one of them.",
            file.string(), names[*found], names[index], wanted));
      }
      found = index;
    }
    if (found) return found;
  }
  return std::nullopt;
}

std::optional<std::string> Table::flaw_in(std::size_t index) const {
  for (std::size_t row = 0; row < rows(); ++row) {
    if (std::isfinite(columns[index][row])) continue;
    const std::string cell = labels[index].empty() ? "" : labels[index][row];
    const std::string name = names.empty() ? "" : fmt::format(" ({})", excerpt(names[index]));
    return fmt::format("{}: {} in column {}{} is not a finite number", where(row),
                       cell.empty() ? "the empty cell" : "'" + excerpt(cell) + "'", index + 1,
                       name);
  }
  return std::nullopt;
}

const std::vector<double>& Table::numbers(std::size_t index) const {
  if (const auto flaw = flaw_in(index))
    throw InputError(*flaw + ". Write it like -1234.5 or 1.2e-3, or remove the row.");
  return columns[index];
}

const std::vector<double>& Table::column(ColumnNames any_of) const {
  return numbers(required_index(any_of));
}

std::size_t Table::required_index(ColumnNames any_of) const {
  if (const auto index = index_of(any_of)) return *index;
  throw InputError(fmt::format(
      "{}: no column is named '{}' ({}). Give each column a name, on the line above the numbers.",
      file.string(), *any_of.begin(),
      names.empty() ? fmt::format("no line names all {} columns", columns.size())
                    : "the names are " + excerpt(comma_list(names))));
}

void Table::require_increasing(const std::vector<double>& values, std::string_view name) const {
  for (std::size_t row = 1; row < values.size(); ++row) {
    if (values[row] > values[row - 1]) continue;
    throw InputError(fmt::format(
        "{}: {} = {} follows {}, but it must rise from row to row. Sort the rows, and remove "
        "repeated ones.",
        where(row), name, values[row], values[row - 1]));
  }
}

void Table::keep_rows(const std::vector<std::size_t>& kept) {
  const auto pick = [&](auto& cells) {
    if (cells.empty()) return;
    const auto all = cells;
    cells.clear();
    for (const std::size_t row : kept) cells.push_back(all[row]);
  };
  pick(lines);
  std::ranges::for_each(columns, pick);
  std::ranges::for_each(labels, pick);
}

Table read_table(const std::filesystem::path& file) { return parse_table(read_text(file), file); }

}  // namespace wmles
