// Turns lines and cells into a Table.
#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table.hpp"
#include "io/table/cells.hpp"
#include "io/table/header.hpp"
#include "io/table/number.hpp"
#include "io/table/rows.hpp"
#include "io/table/tecplot.hpp"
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

/// Notes and gaps may outnumber the values of a row, if the line above has a name for each.
bool is_row(const TextLine& line, const TextLine* above, char separator) {
  if (line.is_comment) return false;
  const Cells cells = split_cells(line.text, separator);
  std::size_t numbers = 0;
  std::size_t others = 0;
  for (const std::string& cell : cells) {
    if (!cell.empty()) ++(parse_number(cell) ? numbers : others);
  }
  if (numbers > others) return true;
  if (numbers < 2 || above == nullptr) return false;
  const Cells names = split_cells(above->text, separator);
  const bool is_parameter = separator == kBlanks && states_parameter(line.text);
  return !is_parameter && names.size() >= cells.size() &&
         std::ranges::none_of(names, resembles_number) && count_known_names(names) >= 2;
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
  std::size_t start = 0;
  while (start < lines.size() &&
         !is_row(lines[start], start > 0 ? &lines[start - 1] : nullptr, separator)) {
    ++start;
  }
  if (start == lines.size()) throw no_rows(lines, file);
  const std::span<const TextLine> above = std::span(lines).first(start);
  const TextLine& first = lines[start];

  Table table;
  table.file = file;
  table.preamble.assign(plain.data(), first.text.data());
  const std::optional<Cells> variables = tecplot_variables(above);
  if (variables) {
    require_one_point_zone(lines, file.string());
    const std::size_t width = split_cells(first.text, separator).size();
    if (width != variables->size()) {
      throw InputError(fmt::format(
          "{}:{}: the row has {} values, but VARIABLES has {} names. Name each column, and put "
          "each point on one line.",
          file.string(), first.number, width, variables->size()));
    }
  }
  const Cells names = variables ? *variables : find_header(above, first, separator, file.string());
  fill_table(std::span(lines).subspan(start), names, separator, table);
  if (variables) require_whole_zone(table);
  return table;
}

}  // namespace wmles
