// Turns lines and cells into a Table.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/input_error.hpp"
#include "io/table.hpp"
#include "io/table/cells.hpp"
#include "io/table/header.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

constexpr std::size_t kMaxLineBytes = 65536;
constexpr int kMaxLines = 1000000;

void check_limits(std::string_view text, const std::filesystem::path& file) {
  for (int line = 1; !text.empty(); ++line) {
    if (take_line(text).size() <= kMaxLineBytes && line <= kMaxLines) continue;
    throw InputError(fmt::format(
        "{}:{}: a table may have {} lines of {} bytes at most. Check that this is the right file, "
        "or thin the data.",
        file.string(), line, kMaxLines, kMaxLineBytes));
  }
}

bool is_row(const Cells& cells) {
  std::size_t numbers = 0;
  std::size_t others = 0;
  for (const std::string& cell : cells) {
    if (!cell.empty()) ++(parse_number(cell) ? numbers : others);
  }
  return numbers > others;
}

/// Columns that are empty throughout are left out, so every row must fill the same cells.
void check_shape(const Cells& cells, const Cells& first_row, const Table& table,
                 std::string_view line) {
  const auto is_empty = [](const std::string& cell) { return cell.empty(); };
  if (std::ranges::equal(cells, first_row, {}, is_empty, is_empty)) return;
  throw InputError(fmt::format(
      "{}: '{}' does not fill the same {} columns as line {}. Give every row one number in each "
      "column, and start notes with #.",
      table.where(table.rows() - 1), excerpt(trim(line)), table.columns.size(), table.lines[0]));
}

void check_quotes(const Table& table, std::string_view line) {
  if (std::ranges::count(line, '"') % 2 == 0) return;
  throw InputError(fmt::format("{}: '{}' has an unpaired quote. Keep each row on one line.",
                               table.where(table.rows() - 1), excerpt(trim(line))));
}

void append_cell(Table& table, std::size_t column, const std::string& cell, DecimalMarks& marks) {
  const std::optional<double> number = parse_number(cell);
  if (number) {
    marks.note(cell, table.lines.back());
  } else {
    table.labels[column].resize(table.rows());
    table.labels[column].back() = cell;
  }
  table.columns[column].push_back(number.value_or(std::numeric_limits<double>::quiet_NaN()));
}

InputError no_rows(std::span<const TextLine> lines, const std::filesystem::path& file) {
  const std::string remedy =
      "Give rows of numbers, separated by commas, semicolons, tabs or spaces.";
  if (lines.empty())
    return InputError(fmt::format("{}: there are no data. {}", file.string(), remedy));
  return InputError(fmt::format("{}:{}: no line is a row of numbers; the last is '{}'. {}",
                                file.string(), lines.back().number,
                                excerpt(trim(lines.back().text)), remedy));
}

}  // namespace

Table parse_table(std::string_view text, const std::filesystem::path& file, int title_lines) {
  check_limits(text, file);
  const std::string plain = with_plain_characters(text);
  std::vector<TextLine> lines = significant_lines(plain);
  std::erase_if(lines, [&](const TextLine& line) { return line.number <= title_lines; });
  const char separator = common_separator(lines);
  const auto first = std::ranges::find_if(lines, [&](const TextLine& line) {
    return !line.is_comment && is_row(split_cells(line.text, separator));
  });
  if (first == lines.end()) throw no_rows(lines, file);
  const Cells first_row = split_cells(first->text, separator);

  Table table;
  table.file = file;
  table.preamble.assign(plain.data(), first->text.data());
  table.names = find_header({lines.begin(), first}, *first, separator, file.string());
  table.columns.resize(first_row.size() - std::ranges::count(first_row, ""));
  table.labels.resize(table.columns.size());

  DecimalMarks marks;
  for (const TextLine& line : std::span(first, lines.end())) {
    if (line.is_comment) continue;
    table.lines.push_back(line.number);
    const Cells cells = split_cells(line.text, separator);
    check_quotes(table, line.text);
    check_shape(cells, first_row, table, line.text);
    std::size_t column = 0;
    for (const std::string& cell : cells) {
      if (!cell.empty()) append_cell(table, column++, cell, marks);
    }
  }
  marks.check(file.string(), separator == ';');
  for (auto& labels : table.labels) {
    if (!labels.empty()) labels.resize(table.rows());
  }
  return table;
}

}  // namespace wmles
