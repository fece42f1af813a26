#include "io/reference/published/layout.hpp"

#include <algorithm>

#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {

ReferenceFile::ReferenceFile(const std::filesystem::path& file)
    : path(file), text(with_plain_characters(read_text(file))) {}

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

}  // namespace wmles
