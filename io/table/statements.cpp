#include "io/table/statements.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table/cells.hpp"
#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

constexpr std::size_t kLongestLine = 1000;
constexpr std::size_t kLongestStatedName = 40;
constexpr std::string_view kLineMarks = " \t#%!/*\",;";

/// Where one of the names starts, if the text ends with it. A name may be several words.
std::optional<std::size_t> start_of_name(std::string_view text, ColumnNames any_of) {
  text = text.substr(0, text.find_last_not_of(" \t\"") + 1);
  for (std::size_t length = 1; length <= std::min(text.size(), kLongestStatedName); ++length) {
    const std::size_t start = text.size() - length;
    if (start > 0 && text.substr(start - 1, 1).find_first_of(" \t,;#%!\"(") != 0) continue;
    const std::string key = column_key(text.substr(start));
    if (std::ranges::any_of(any_of, [&](auto name) { return column_key(name) == key; }))
      return start;
  }
  return std::nullopt;
}

/// Takes the next word off `text`, without the punctuation that may end it.
std::string_view take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\""), text.size()));
  std::size_t end = std::min(text.find_first_of(" \t;\""), text.size());
  for (std::size_t at = 0; at + 1 < end; ++at) {
    if (text[at] == ',' && (text[at + 1] < '0' || text[at + 1] > '9')) end = at;
  }
  const std::string_view word = text.substr(0, end);
  text.remove_prefix(end);
  return word.substr(0, word.find_last_not_of(",.)$:'") + 1);
}

bool cites(std::string_view line) {
  return std::ranges::any_of(
      split_words(without(lower_case(line), ".:()'")), [](const std::string& word) {
        return is_among(
            word, "al ref reference citation cite cited doi journal paper title nominal after see");
      });
}

Statement::Standing standing_of(std::string_view before, std::string_view after) {
  before.remove_prefix(std::min(before.find_first_not_of(" \t#%!/*"), before.size()));
  // A spreadsheet quotes a whole line, and doubles the quotes inside it.
  const bool is_cell = before.starts_with('"') && !before.starts_with("\"\"");
  const std::string inner =
      is_cell ? replace_all(before.substr(1), "\"\"", "\"") : std::string(before);
  const std::string words = lower_case(trim(inner));
  if (words.ends_with("up to") || words.ends_with("up to $")) return Statement::kBound;
  if (std::ranges::count(inner, '"') % 2 == 1 || cites(inner + " " + std::string(after)))
    return Statement::kCitation;
  const auto only_states = [](std::string_view text) {
    return text.find_first_not_of(kLineMarks) == std::string_view::npos ||
           text.find('=') != std::string_view::npos;
  };
  return only_states(inner) && only_states(after) ? Statement::kParameter : Statement::kProse;
}

/// A unit may follow the value, or stand in brackets after the name.
std::optional<Unit> unit_of_statement(std::string_view name, std::string_view& after) {
  std::string_view rest = after;
  if (auto unit = unit_named(take_word(rest)); unit && unit->text != "in") {
    after = rest;
    return unit;
  }
  const std::size_t open = name.find_first_of("[(");
  return open == std::string_view::npos ? std::nullopt : unit_named(name.substr(open));
}

}  // namespace

std::vector<Statement> statements_of(const Table& table, ColumnNames any_of) {
  std::vector<Statement> found;
  std::string_view text = std::string_view(table.preamble).substr(0, 32768);
  for (int number = 1; !text.empty(); ++number) {
    const std::string line =
        replace_all(replace_all(take_line(text).substr(0, kLongestLine), "≈", "="), "~", "=");
    // A spreadsheet has the name in one cell, and the value in the next.
    const std::string_view marks = line.find_first_of("=:") == std::string::npos ? ",;\t" : "=:";
    for (auto at = line.find_first_of(marks); at != std::string::npos;
         at = line.find_first_of(marks, at + 1)) {
      const std::string_view before = std::string_view(line).substr(0, at);
      const std::optional<std::size_t> start = start_of_name(before, any_of);
      if (!start) continue;
      std::string_view after = std::string_view(line).substr(at + 1);
      after.remove_prefix(std::min(after.find_first_not_of(" \t,;"), after.size()));
      std::string_view word = take_word(after);
      if (!resembles_number(word) && after.find('=') < after.find_first_of(",;")) {
        after.remove_prefix(after.find('=') + 1);  // past a definition: Re_tau = u_tau h/nu = 550
        word = take_word(after);
      }
      if (!resembles_number(word)) continue;
      const std::optional<double> value = parse_number(word);
      const std::optional<Unit> unit = unit_of_statement(before.substr(*start), after);
      const Statement::Standing standing = standing_of(before.substr(0, *start), after);
      if (!value || *value <= 0 || might_group_thousands(word)) {
        if (standing > Statement::kProse) continue;
        throw InputError(fmt::format(
            "{}:{}: {} = '{}' is not a plain positive number. Write it like 1234.5, or remove it.",
            table.file.string(), number, *any_of.begin(), excerpt(word)));
      }
      found.push_back({number, *value, standing, unit});
    }
  }
  return found;
}

std::optional<double> stated_value(const Table& table, std::string_view name) {
  const std::vector<Statement> found = statements_of(table, {name});
  return found.empty() ? std::nullopt : std::optional(found.front().value);
}

}  // namespace wmles
