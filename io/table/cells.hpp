// Cuts the text of a table into lines and cells.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wmles {

using Cells = std::vector<std::string>;

/// The separator that stands for any run of spaces and tabs.
inline constexpr char kBlanks = ' ';

struct TextLine {
  int number;             ///< from 1
  std::string_view text;  ///< without its comment mark, or the comment at its end
  bool is_comment;
};

/// Undoes the typography that comes with numbers copied from a paper or a web page.
std::string with_plain_characters(std::string_view text);

/// The lines that say something: no blank lines, empty rows or rules.
std::vector<TextLine> significant_lines(std::string_view text);

/// The separator that one row of numbers uses.
char separator_of(std::string_view row);

/// The separator that most rows of numbers use.
char common_separator(std::span<const TextLine> lines);

/// Trimmed and unquoted cells, without the empty ones at the end.
Cells split_cells(std::string_view line, char separator);

/// The count of cells, with the empty ones at the end.
std::size_t count_places(std::string_view line, char separator);

/// Whether a line has the form "name = value" or "name: value".
bool states_parameter(std::string_view line);

/// The words of a line whose separator is not known.
Cells split_words(std::string_view line);

}  // namespace wmles
