#include "io/table/rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/input_error.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// Gaps cost no bytes, so the size of the file does not bound that of the table.
constexpr std::size_t kMaxTableCells = 20'000'000;

/// A row that ends early, with no separator to show which of its cells is missing.
struct ShortRow {
  std::size_t row;
  std::size_t last_column;
  std::string_view text;
};

[[noreturn]] void refuse_shape(const Table& table, std::size_t row, std::string_view line) {
  throw InputError(fmt::format(
      "{}: '{}' does not fill the same {} columns as line {}. Give every row one cell in each "
      "column, and start notes with #.",
      table.where(row), excerpt(trim(line)), table.columns.size(), table.lines[0]));
}

bool has_text_at(const Cells& cells, std::size_t place) {
  return place < cells.size() && !cells[place].empty();
}

/// A column has a name or a first value. Every value must lie in one, and fill those with no name.
bool fits_places(const Cells& cells, const Cells& names, const Cells& first_row, char separator) {
  for (std::size_t place = 0; place < std::max(cells.size(), first_row.size()); ++place) {
    if (has_text_at(names, place) || has_text_at(cells, place) == has_text_at(first_row, place))
      continue;
    const Cells& longer = has_text_at(cells, place) ? cells : first_row;
    const bool is_note = !names.empty() && separator != kBlanks && !resembles_number(longer[place]);
    if (!is_note) return false;
  }
  return std::ranges::any_of(cells, resembles_number);
}

void append_cell(Table& table, std::size_t column, const std::string& cell, DecimalMarks& marks) {
  const std::optional<double> number = parse_number(cell);
  if (number) {
    marks.note(cell, table.lines.back());
  } else if (!cell.empty()) {
    table.labels[column].resize(table.rows());
    table.labels[column].back() = cell;
  }
  table.columns[column].push_back(number.value_or(std::numeric_limits<double>::quiet_NaN()));
}

/// Had an earlier cell gone missing, the last value would belong to the next column. So it must
/// look more like its neighbour above than like the values of that one.
void check_short_rows(const Table& table, const std::vector<ShortRow>& short_rows) {
  std::vector<double> latest(table.columns.size(), NAN);
  for (std::size_t column = 0; column < latest.size(); ++column) {
    for (const double value : table.columns[column]) {
      if (std::isnan(latest[column])) latest[column] = value;
    }
  }
  std::size_t passed = 0;
  for (const auto& [row, column, text] : short_rows) {
    for (; passed < row; ++passed) {
      for (std::size_t n = 0; n < latest.size(); ++n) {
        if (!std::isnan(table.columns[n][passed])) latest[n] = table.columns[n][passed];
      }
    }
    const double value = table.columns[column][row];
    const bool is_shifted =
        std::isnan(value) ? !std::isnan(latest[column])
                          : std::abs(value - latest[column + 1]) < std::abs(value - latest[column]);
    const bool is_cut_off = short_rows.size() == 1 && row > 0 && row + 1 == table.rows();
    if (is_shifted || is_cut_off) refuse_shape(table, row, text);
  }
}

}  // namespace

void fill_table(std::span<const TextLine> lines, const Cells& names, char separator, Table& table) {
  const Cells first_row = split_cells(lines.front().text, separator);
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < std::max(names.size(), first_row.size()); ++place) {
    if (!has_text_at(names, place) && !has_text_at(first_row, place)) continue;
    places.push_back(place);
    if (!names.empty()) table.names.push_back(has_text_at(names, place) ? names[place] : "");
  }
  if (places.size() * lines.size() > kMaxTableCells) {
    throw InputError(fmt::format("{}: a table may have {} cells at most. Thin the data.",
                                 table.file.string(), kMaxTableCells));
  }
  table.columns.resize(places.size());
  table.labels.resize(places.size());

  DecimalMarks marks;
  std::vector<ShortRow> short_rows;
  for (const TextLine& line : lines) {
    if (line.is_comment) continue;
    const std::size_t row = table.rows();
    table.lines.push_back(line.number);
    if (std::ranges::count(line.text, '"') % 2 != 0) {
      throw InputError(fmt::format("{}: '{}' has an unpaired quote. Keep each row on one line.",
                                   table.where(row), excerpt(trim(line.text))));
    }
    Cells cells = split_cells(line.text, separator);
    if (!fits_places(cells, names, first_row, separator)) refuse_shape(table, row, line.text);
    if (cells.size() <= places.back() && count_places(line.text, separator) <= places.back()) {
      const std::size_t filled = std::ranges::lower_bound(places, cells.size()) - places.begin();
      if (filled < 2) refuse_shape(table, row, line.text);
      short_rows.push_back({row, filled - 1, line.text});
    }
    cells.resize(places.back() + 1);
    for (std::size_t column = 0; column < places.size(); ++column)
      append_cell(table, column, cells[places[column]], marks);
  }
  marks.check(table.file.string(), separator == ';');
  check_short_rows(table, short_rows);
  for (auto& labels : table.labels) {
    if (!labels.empty()) labels.resize(table.rows());
  }
}

}  // namespace wmles
