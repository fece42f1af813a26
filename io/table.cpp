#include "io/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

void require_numbers(const Table& table, std::size_t index) {
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (std::isfinite(table.columns[index][row])) continue;
    throw InputError(fmt::format(
        "{}: '{}' in column {} is not a finite number. Write it like -1234.5 or 1.2e-3, or remove "
        "the row.",
        table.where(row), excerpt(table.labels[index][row]), index + 1));
  }
}

bool is_text(const std::vector<std::string>& labels) {
  return !labels.empty() && std::ranges::none_of(labels, [](const std::string& label) {
    return label.empty() || resembles_number(label);
  });
}

}  // namespace

std::string column_key(std::string_view name) {
  std::string key = lower_case(trim(name));
  if (key.ends_with(']') || key.ends_with(')')) {
    const std::size_t unit = key.rfind(key.back() == ']' ? '[' : '(');
    if (unit != std::string::npos && unit > 0) key.resize(unit);
  }
  std::erase_if(key, [](char letter) {
    return std::string_view(" \t_^{}$\\").find(letter) != std::string_view::npos;
  });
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

const std::vector<double>* Table::find(ColumnNames any_of) const {
  return index_of(any_of) ? &column(any_of) : nullptr;
}

const std::vector<double>& Table::column(ColumnNames any_of) const {
  const std::size_t index = required_index(any_of);
  require_numbers(*this, index);
  return columns[index];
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

Table read_table(const std::filesystem::path& file) {
  Table table = parse_table(read_text(file), file);
  for (std::size_t index = table.columns.size(); index-- > 0;) {
    if (!table.names.empty() && is_text(table.labels[index])) {
      table.names.erase(table.names.begin() + index);
      table.columns.erase(table.columns.begin() + index);
      table.labels.erase(table.labels.begin() + index);
    } else {
      require_numbers(table, index);
    }
  }
  return table;
}

}  // namespace wmles
