#include "io/table/header.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table/meaning.hpp"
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
  return is_bracketed(cell) || cell == "-" || unit_named(cell);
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

/// Puts one word above each filled cell of a row.
Cells placed_above(const Cells& words, const Cells& row) {
  Cells placed(row.size());
  auto word = words.begin();
  for (std::size_t place = 0; place < row.size() && word != words.end(); ++place) {
    if (!row[place].empty()) placed[place] = *word++;
  }
  return placed;
}

Cells names_of_filled_cells(std::string_view line, const Cells& first_row, char separator) {
  Cells cells = split_cells(line, separator);
  if (separator != kBlanks && cells.size() == first_row.size()) {
    const auto has_value = [](const std::string& name, const std::string& cell) {
      return name.empty() || !cell.empty();
    };
    if (std::ranges::equal(cells, first_row, has_value)) return cells;
  }
  // People often separate names otherwise than numbers. Names that hold a space stand further
  // apart.
  const bool is_delimited =
      separator != kBlanks && separator != '\t' && line.find(separator) != std::string_view::npos;
  if (is_delimited || states_parameter(line)) return {};
  for (const Cells& names :
       {filled(split_cells(line, line.find(';') != std::string_view::npos ? ';' : ',')),
        filled(split_cells(replace_all(line, "  ", "\t"), '\t')),
        with_units_joined(split_cells(line, kBlanks)), with_units_joined(split_words(line))}) {
    if (names.size() == filled(first_row).size()) return placed_above(names, first_row);
  }
  return {};
}

/// More names than values may as well be a title, unless the separators or the names show more.
Cells names_with_gaps(std::string_view line, std::string_view first_line, char separator) {
  const std::size_t width = split_cells(first_line, separator).size();
  Cells names = split_cells(line, separator);
  if (separator == kBlanks) names = with_units_joined(names);
  if (names.size() < width || states_parameter(line)) return {};
  const std::size_t known = count_known_names(std::span(names).first(width));
  const bool are_names = separator == kBlanks
                             ? known == width
                             : known >= 2 || count_places(first_line, separator) >= names.size();
  return are_names ? names : Cells();
}

Cells names_on(std::string_view line, std::string_view first_line, char separator) {
  Cells names = names_of_filled_cells(line, split_cells(first_line, separator), separator);
  if (names.empty()) names = names_with_gaps(line, first_line, separator);
  const auto is_no_name = [](const std::string& name) {
    // "1000 cf" and "1-Cp" start as numbers do.
    const std::string rest = name.starts_with("1-") ? name.substr(2) : name;
    return (resembles_number(name) && count_known_names({&rest, 1}) == 0) || name.ends_with(':');
  };
  return std::ranges::any_of(names, is_no_name) ? Cells() : names;
}

Cells with_row_of_units(Cells names, const TextLine* line, char separator,
                        const std::string& file) {
  if (line == nullptr || names.empty()) return names;
  Cells units = split_cells(line->text, separator);
  if (filled(units).size() == filled(names).size()) {
    units = placed_above(filled(units), names);
  } else if (separator == kBlanks || units.size() > names.size()) {
    const auto is_si = [](const std::string& unit) {
      return unit_named(unit).value_or(Unit()).size == 1;
    };
    if (std::ranges::all_of(units, is_si)) return names;
    throw InputError(fmt::format(
        "{}:{}: '{}' does not show which column has which unit. Give each one, or - for none.",
        file, line->number, excerpt(trim(line->text))));
  }
  for (std::size_t place = 0; place < units.size(); ++place) {
    const std::string& unit = units[place];
    if (unit.empty() || names[place].empty() || names[place].ends_with(']')) continue;
    names[place] += is_bracketed(unit) ? " " + unit : " [" + unit + "]";
  }
  return names;
}

bool may_be_row(std::string_view line, const Cells& cells, std::size_t width) {
  const std::size_t numbers = std::ranges::count_if(cells, resembles_number);
  if (numbers == 0) return false;
  const bool is_parameter = !resembles_number(cells.front()) && states_parameter(line);
  return !is_parameter && (cells.size() == width || 2 * numbers >= cells.size());
}

}  // namespace

std::size_t count_known_names(std::span<const std::string> words) {
  return std::ranges::count_if(words, [](const std::string& word) {
    const Quantity quantity = meaning_of(word).quantity;
    return quantity != Quantity::kUnknown && quantity != Quantity::kOther;
  });
}

Cells find_header(std::span<const TextLine> above, const TextLine& first_line, char separator,
                  const std::string& file) {
  const Cells first_row = split_cells(first_line.text, separator);
  const std::size_t width = filled(first_row).size();
  Cells commented_names;
  const TextLine* units = nullptr;
  bool is_nearest = true;
  for (std::size_t index = above.size(); index-- > 0;) {
    const TextLine& line = above[index];
    const Cells cells = filled(split_cells(line.text, separator));
    if (std::ranges::all_of(cells, is_unit)) {
      if (is_nearest) units = &line;
      continue;
    }
    // Higher comments are prose, even if one happens to have as many words as there are columns.
    if (line.is_comment && !is_nearest) continue;
    const Cells names = names_on(line.text, first_line.text, separator);

    if (line.is_comment) {
      commented_names = names;
    } else if (!names.empty()) {
      const bool is_title = !commented_names.empty() &&
                            (cells.size() != width || (count_known_names(names) == 0 &&
                                                       count_known_names(commented_names) >= 2));
      if (!is_title) return with_row_of_units(names, units, separator, file);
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
  return with_row_of_units(commented_names, units, separator, file);
}

}  // namespace wmles
