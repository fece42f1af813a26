#include "io/columns/choices.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/input_error.hpp"
#include "io/table/cells.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// By its name in the file, or by its number from 1.
std::size_t column_called(const std::string& word, const Table& table, const std::string& option) {
  for (std::size_t index = 0; index < table.names.size(); ++index) {
    if (table.names[index] == word) return index;
  }
  if (const auto index = table.index_of({word})) return *index;
  const double number = parse_number(word).value_or(0);
  if (number >= 1 && number <= table.columns.size() && number == std::round(number))
    return static_cast<std::size_t>(number) - 1;
  throw InputError(fmt::format(
      "{}: {} asks for the column '{}', and there is none. Give a number from 1 to {}{}.",
      table.file.string(), option, excerpt(word), table.columns.size(),
      table.names.empty() ? "" : ", or one of " + excerpt(comma_list(table.names))));
}

}  // namespace

void check_hints(const ReferenceHints& hints) {
  for (const auto& hint : kNumberHints) {
    const double value = (hints.*hint.member).value_or(1);
    if (value > 1e-30 && value < 1e30) continue;
    throw InputError(hints.option(hint.name, value) + ": give a positive number.");
  }
}

std::vector<std::string> chosen_names(const ReferenceHints& hints, const Table& table) {
  Cells names(table.columns.size());
  if (!hints.columns) return names;
  const std::string& list = *hints.columns;
  Cells items = split_cells(list, ',');
  if (list.find('=') != std::string::npos) {
    for (const std::string_view item : items) {
      const std::size_t equals = std::min(item.find('='), item.size());
      const std::string source(trim(item.substr(equals < item.size() ? equals + 1 : 0)));
      std::string& name = names[column_called(source, table, hints.option("columns"))];
      if (!name.empty()) {
        throw InputError(fmt::format("{}: {} names the column '{}' twice. Give it one name.",
                                     table.file.string(), hints.option("columns"), source));
      }
      name = trim(item.substr(0, equals));
    }
    return names;
  }
  if (items.size() != names.size()) items = split_words(list);
  if (items.size() == names.size()) return items;
  throw InputError(fmt::format(
      "{}: {} has {} names, but the table has {} columns. Name each one, with - for those to "
      "ignore, or only some, as in U+=3.",
      table.file.string(), hints.option("columns", excerpt(list)), items.size(), names.size()));
}

void keep_dataset(const ReferenceHints& hints, Table& table) {
  if (!hints.dataset) return;
  const std::string& wanted = *hints.dataset;
  const std::size_t index = table.required_index({"dataset"});
  std::vector<std::size_t> kept;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const bool has_label = !table.labels[index].empty() && table.labels[index][row] == wanted;
    if (has_label || parse_number(wanted) == table.columns[index][row]) kept.push_back(row);
  }
  if (kept.empty()) {
    throw InputError(fmt::format("{}: {} fits no row. Give a value of the column dataset.",
                                 table.file.string(), hints.option("dataset", excerpt(wanted))));
  }
  table.keep_rows(kept);
}

}  // namespace wmles
