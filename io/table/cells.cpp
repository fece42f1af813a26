#include "io/table/cells.hpp"

#include <algorithm>
#include <array>

#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_blank(char letter) { return letter == ' ' || letter == '\t'; }

bool starts_comment(std::string_view text) {
  return text.starts_with('%') || text.starts_with('!') || text.starts_with("//") ||
         (text.starts_with('#') && !starts_with_error_value(text));
}

std::string_view without_end_comment(std::string_view line) {
  bool quoted = false;
  for (std::size_t at = 0; at + 1 < line.size(); ++at) {
    quoted = quoted != (line[at] == '"');
    const std::string_view rest = line.substr(at + 1);
    if (quoted || !is_blank(line[at]) || !starts_comment(rest)) continue;
    // Words must follow a per cent sign, or "5 %" would be read as 5.
    const std::string_view after = trim(rest.substr(1));
    const bool words = !after.empty() && after.find_first_of(",;\"0123456789") != 0;
    if (rest.front() != '%' || words) return line.substr(0, at);
  }
  return line;
}

/// Takes a quoted cell off the front of `rest`. In it, a doubled quote stands for one.
std::string take_quoted(std::string_view& rest) {
  const std::string_view quote = rest.substr(0, 1);
  const std::string doubled(2, quote.front());
  std::size_t close = rest.find(quote, 1);
  while (close != kNowhere && rest.substr(close).starts_with(doubled)) {
    close = rest.find(quote, close + 2);
  }
  if (close == kNowhere) return "";  // the open quote stays, and spoils the cell
  std::string cell = replace_all(rest.substr(1, close - 1), doubled, quote);
  rest.remove_prefix(close + 1);
  return cell;
}

bool is_mostly_numbers(const Cells& words) {
  // A note in the last column may have any number of words.
  if (words.size() > 2 && parse_number(words[0]) && parse_number(words[1])) return true;
  return 2 * std::ranges::count_if(words, resembles_number) >= std::ssize(words);
}

/// Whether blanks are all that parts two values, as in "1,5 2,5" but not in "1, 2".
bool blanks_part_values(std::string_view row) {
  for (std::size_t at = 1; at < row.size(); ++at) {
    if (!is_blank(row[at - 1]) || is_blank(row[at]) || row[at] == ',') continue;
    const std::string_view before = trim(row.substr(0, at));
    const bool after_value =
        !before.empty() && before.find_last_of("0123456789\"") + 1 == before.size();
    if (after_value && std::string_view("0123456789+-.\"").find(row[at]) != kNowhere) return true;
  }
  return false;
}

}  // namespace

std::string with_plain_characters(std::string_view text) {
  std::string plain(text);
  for (const char* space : {"\u00A0", "\u2009", "\u202F"}) plain = replace_all(plain, space, " ");
  for (const char* minus : {"\u2212", "\u2013"}) plain = replace_all(plain, minus, "-");
  for (const char* quote : {"\u201C", "\u201D"}) plain = replace_all(plain, quote, "\"");
  return replace_all(plain, "\u200B", "");
}

std::vector<TextLine> significant_lines(std::string_view text) {
  std::vector<TextLine> lines;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = take_line(text);
    const bool is_comment = starts_comment(trim(line));
    if (is_comment) {
      line.remove_prefix(std::min(line.find_first_not_of(" \t#%!/"), line.size()));
    } else {
      line = without_end_comment(line);
    }
    const bool is_empty = line.find_first_not_of(" \t\f,;|\"") == kNowhere;
    const bool is_rule = line.find_first_not_of(" \t,;|:+-=_") == kNowhere &&
                         (line.find("---") != kNowhere || line.find("===") != kNowhere ||
                          line.find("___") != kNowhere);
    const bool is_fence = line.starts_with("```");  // around a table pasted from Markdown
    if (!is_empty && !is_rule && !is_fence) lines.push_back({number, line, is_comment});
  }
  return lines;
}

char separator_of(std::string_view row) {
  for (const char separator : {';', '|'}) {
    if (row.find(separator) != kNowhere && split_cells(row, separator).size() > 1) return separator;
  }
  if (row.find(',') != kNowhere && !blanks_part_values(row)) return ',';
  const bool tabs_alone = row.find('\t') != kNowhere &&
                          std::ranges::none_of(split_cells(row, '\t'), blanks_part_values);
  return tabs_alone ? '\t' : kBlanks;
}

char common_separator(std::span<const TextLine> lines) {
  std::array<int, 128> votes{};
  char winner = kBlanks;
  std::ptrdiff_t tabs = -1;
  bool tabs_vary = false;
  for (const TextLine& line : lines) {
    if (line.is_comment || !is_mostly_numbers(split_words(line.text))) continue;
    const unsigned char separator = separator_of(line.text);
    if (++votes[separator] >= votes[static_cast<unsigned char>(winner)]) winner = separator;
    const std::ptrdiff_t count = std::ranges::count(line.text, '\t');
    tabs_vary = tabs_vary || (tabs >= 0 && count != tabs);
    tabs = count;
  }
  // A spreadsheet writes as many tabs in every row. Others only line the columns up.
  return winner == '\t' && tabs_vary ? kBlanks : winner;
}

Cells split_cells(std::string_view line, char separator) {
  const std::string ends = separator == kBlanks ? " \t" : std::string(1, separator);
  const std::string_view padding = separator == '\t' ? " " : " \t";
  Cells cells;
  while (!line.empty()) {
    line.remove_prefix(std::min(line.find_first_not_of(padding), line.size()));
    std::string cell = line.starts_with('"') || line.starts_with('\'') ? take_quoted(line) : "";
    const std::size_t end = std::min(line.find_first_of(ends), line.size());
    cell += line.substr(0, end);
    cells.emplace_back(trim(cell));
    line.remove_prefix(std::min(end + 1, line.size()));
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::size_t count_places(std::string_view line, char separator) {
  return split_cells(std::string(line) + separator + "end", separator).size() - 1;
}

bool states_parameter(std::string_view line) {
  const std::size_t mark = line.find_first_of(":=");
  return mark != kNowhere && line.find_first_not_of(" \t\"+-.,;0123456789") < mark;
}

Cells split_words(std::string_view line) {
  std::string spaced(line);
  for (char& letter : spaced) {
    if (letter == ',' || letter == ';' || letter == '|' || letter == '"') letter = ' ';
  }
  return split_cells(spaced, kBlanks);
}

}  // namespace wmles
