#include "io/table/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/input_error.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

Cells filled(Cells cells) {
  std::erase(cells, "");
  return cells;
}

bool is_bracketed(const std::string& cell) {
  return (cell.starts_with('[') && cell.ends_with(']')) ||
         (cell.starts_with('(') && cell.ends_with(')'));
}

bool is_unit(const std::string& cell) {
  constexpr std::array<std::string_view, 11> kUnits = {"-",   "m",    "cm",   "mm",   "in", "ft",
                                                       "m/s", "cm/s", "mm/s", "ft/s", "Pa"};
  return is_bracketed(cell) || std::ranges::count(kUnits, cell) > 0;
}

/// Joins "x" and "[m]", which the blank between them has parted.
Cells with_units_joined(const Cells& words) {
  Cells names;
  for (const std::string& word : words) {
    if (!names.empty() && is_bracketed(word)) {
      names.back() += " " + word;
    } else {
      names.push_back(word);
    }
  }
  return names;
}

/// Whether a line has the form "name = value" or "name: value".
bool states_parameter(std::string_view line) {
  const std::size_t mark = line.find_first_of(":=");
  return mark != std::string_view::npos && line.find_first_not_of(" \t\"+-.,;0123456789") < mark;
}

Cells names_on(std::string_view line, const Cells& first_row, char separator) {
  const std::size_t width = filled(first_row).size();
  const Cells cells = split_cells(line, separator);
  if (separator != kBlanks && cells.size() == first_row.size()) {
    Cells names;
    for (std::size_t index = 0; index < cells.size(); ++index) {
      if (!first_row[index].empty()) names.push_back(cells[index]);
    }
    if (filled(names).size() == filled(cells).size()) return names;
  }
  // People often separate names otherwise than numbers. Names that hold a space stand further
  // apart.
  const bool is_delimited =
      separator != kBlanks && separator != '\t' && line.find(separator) != std::string_view::npos;
  if (is_delimited || states_parameter(line)) return {};
  for (const Cells& names :
       {filled(split_cells(replace_all(line, "  ", "\t"), '\t')),
        with_units_joined(split_cells(line, kBlanks)), with_units_joined(split_words(line))}) {
    if (names.size() == width) return names;
  }
  return {};
}

bool may_be_row(std::string_view line, const Cells& cells, std::size_t width) {
  const std::size_t numbers = std::ranges::count_if(cells, resembles_number);
  if (numbers == 0) return false;
  const bool is_parameter = !resembles_number(cells.front()) && states_parameter(line);
  return !is_parameter && (cells.size() == width || 2 * numbers >= cells.size());
}

}  // namespace

Cells find_header(std::span<const TextLine> above, const TextLine& first_line, char separator,
                  const std::string& file) {
  const Cells first_row = split_cells(first_line.text, separator);
  const std::size_t width = filled(first_row).size();
  Cells commented_names;
  bool is_nearest = true;
  for (std::size_t index = above.size(); index-- > 0;) {
    const TextLine& line = above[index];
    const Cells cells = filled(split_cells(line.text, separator));
    if (std::ranges::all_of(cells, is_unit)) continue;
    Cells names = names_on(line.text, first_row, separator);
    const auto is_no_name = [](const std::string& name) {
      return resembles_number(name) || name.ends_with(':');
    };
    if (std::ranges::any_of(names, is_no_name)) names.clear();

    if (line.is_comment) {
      // Higher comments are prose, even if one happens to have as many words as there are columns.
      if (is_nearest) commented_names = names;
    } else if (!names.empty()) {
      const bool is_title = cells.size() != width && !commented_names.empty();
      if (!is_title) return names;
    } else if (may_be_row(line.text, cells, width)) {
      throw InputError(fmt::format(
          "{}:{}: '{}' is neither a row of {} numbers nor their names. Correct it, or start the "
          "line with # if it is a title.",
          file, line.number, excerpt(trim(line.text)), width));
    } else if (is_nearest && separator != kBlanks && cells.size() > 1 &&
               !states_parameter(line.text)) {
      throw InputError(
          fmt::format("{}:{}: '{}' has {} values, but line {} has {} names. Give each column a "
                      "name and a value; decimal commas need semicolons between the cells.",
                      file, first_line.number, excerpt(trim(first_line.text)), width, line.number,
                      cells.size()));
    }
    is_nearest = false;
  }
  return commented_names;
}

}  // namespace wmles
