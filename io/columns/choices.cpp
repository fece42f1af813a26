// The user's own choice of rows and columns.
#include <fmt/format.h>

#include <algorithm>

#include <cmath>

#include "io/columns/named_table.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// By its name in the file, or by its number from 1.
std::size_t column_called(const std::string& word, const NamedTable& named) {
  const Table& table = named.table();
  if (const auto same = std::ranges::find(table.names, word); same != table.names.end())
    return same - table.names.begin();
  if (const auto index = table.index_of(word)) return *index;
  const double number = parse_number(word).value_or(0);
  if (number >= 1 && number <= table.columns.size() && number == std::round(number))
    return static_cast<std::size_t>(number) - 1;
  named.refuse(
      fmt::format("{} asks for the column '{}', and there is none. Give a name, or 1 to {}.",
                  named.hints().option("columns"), excerpt(word), table.columns.size()));
}

/// One for each column; empty where the file's own name stands.
Cells chosen_names(const std::string& list, const NamedTable& table) {
  Cells names(table.table().columns.size()), items = split_cells(list, ',');
  if (list.find('=') == std::string::npos) {
    if (items.size() != names.size()) items = split_words(list);
    if (items.size() == names.size()) return items;
    table.refuse(fmt::format(
        "{} has {} names, but the table has {} columns. Name each one, with - for those to ignore, "
        "or only some, as in U+=3.",
        table.hints().option("columns", excerpt(list)), items.size(), names.size()));
  }
  for (const std::string& item : items) {
    const std::string source(trim(item.substr(item.find('=') + 1)));
    std::string& name = names[column_called(source, table)];
    if (!name.empty())
      table.refuse("the column '" + source + "' is named twice. Give it one name.");
    name = trim(item.substr(0, item.find('=')));
  }
  return names;
}

}  // namespace

void NamedTable::apply_chosen_names(const std::string& list) {
  const Cells names = chosen_names(list, *this);
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].empty()) continue;
    const ColumnMeaning& chosen = meanings_[index] = meaning_of(names[index]);
    for (std::size_t other = 0; other < names.size(); ++other) {
      // The same quantity with and without wall units is no rival: the pair gives a scale.
      const bool is_rival =
          meanings_[other].quantity == chosen.quantity &&
          (meanings_[other].scaling == Scaling::kWall) == (chosen.scaling == Scaling::kWall);
      if (is_rival && names[other].empty()) meanings_[other] = {};
    }
  }
}

void NamedTable::keep_dataset(const std::string& wanted) {
  const Index index = table_.index_of("dataset");
  keep_rows([&](std::size_t row) { return index && table_.text_at(row, *index) == wanted; });
  if (table_.rows() > 0) return;
  refuse(hints_.option("dataset", excerpt(wanted)) +
         " fits no row. Give a value of the column dataset.");
}

}  // namespace wmles
