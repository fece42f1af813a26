#include "io/reference/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table/cells.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

bool ends_with_name(std::string_view text, const std::string& key) {
  // A name may be several words, so try from the start of each.
  text = trim(text);
  for (std::size_t length = 1; length <= std::min<std::size_t>(text.size(), 64); ++length) {
    const std::size_t start = text.size() - length;
    const bool starts_word =
        start == 0 || text.substr(start - 1, 1).find_first_of(" \t,;#%!\"") == 0;
    if (starts_word && column_key(text.substr(start)) == key) return true;
  }
  return false;
}

std::string_view first_word(std::string_view text) {
  text = trim(text);
  text = text.substr(0, text.find_first_of(" \t;\""));
  return text.substr(0, text.find_last_not_of(',') + 1);
}

}  // namespace

std::string_view ReferenceFile::head() const {
  const std::string_view start = std::string_view(text).substr(0, 32768);
  return start.size() == text.size() ? start : start.substr(0, start.rfind('\n'));
}

bool ReferenceFile::has_columns(ColumnNames all_of) const {
  for (const TextLine& line : significant_lines(head())) {
    // Whole cells count as well as words, because a name may hold a space.
    Cells keys = split_words(line.text);
    for (const char separator : {',', ';', '\t'}) {
      const Cells cells = split_cells(line.text, separator);
      keys.insert(keys.end(), cells.begin(), cells.end());
    }
    for (std::string& key : keys) key = column_key(key);
    const auto is_present = [&](auto name) {
      return std::ranges::count(keys, column_key(name)) > 0;
    };
    if (std::ranges::all_of(all_of, is_present)) return true;
  }
  return false;
}

Table ReferenceFile::table(int title_lines) const { return parse_table(text, path, title_lines); }

std::optional<double> stated_value(const Table& table, std::string_view name) {
  const std::string key = column_key(name);
  std::string_view text = table.preamble;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    for (auto at = line.find('='); at != std::string_view::npos; at = line.find('=', at + 1)) {
      if (!ends_with_name(line.substr(0, at), key)) continue;
      const std::string_view word = first_word(line.substr(at + 1));
      const std::optional<double> value = parse_number(word);
      if (value && *value > 0 && !might_group_thousands(word)) return value;
      throw InputError(fmt::format(
          "{}:{}: {} = '{}' is not a plain positive number. Write it like 1234.5, or remove it.",
          table.file.string(), number, name, excerpt(word)));
    }
  }
  return std::nullopt;
}

}  // namespace wmles
