#include "io/table/tecplot.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table/statements.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

std::string record_key(const TextLine& line) {
  return without(lower_case(line.text.substr(0, 200)), " \t");
}

bool starts_zone(const TextLine& line) {
  return !line.is_comment && record_key(line).starts_with("zone");
}

void append_variables(std::string_view text, Cells& names) {
  constexpr std::string_view kGaps = " \t,;";
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(kGaps), text.size()));
    if (text.empty()) return;
    const std::string_view quote = text.starts_with('"') ? "\"" : text.starts_with('\'') ? "'" : "";
    text.remove_prefix(quote.size());
    const std::size_t end =
        std::min(text.find_first_of(quote.empty() ? kGaps : quote), text.size());
    const std::string_view name = text.substr(0, end);
    if (quote.empty() && !names.empty() && (name.starts_with('[') || name.starts_with('('))) {
      names.back().append(" ").append(name);
    } else {
      names.emplace_back(trim(name.substr(0, name.find('='))));  // a definition may follow
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
}

}  // namespace

std::optional<Cells> tecplot_variables(std::span<const TextLine> above) {
  auto line = std::ranges::find_if(
      above, [](const TextLine& one) { return record_key(one).starts_with("variables="); });
  if (line == above.end()) return std::nullopt;
  const bool in_comment = line->is_comment;
  Cells names;
  append_variables(line->text.substr(line->text.find('=') + 1), names);
  for (++line; !in_comment && line != above.end() && !starts_zone(*line); ++line) {
    const std::string_view text = trim(line->text);
    const bool is_other_record = text.find('=') < text.find('"');
    if (!line->is_comment && !is_other_record) append_variables(text, names);
  }
  return names;
}

void require_one_point_zone(std::span<const TextLine> lines, const std::string& file) {
  int zones = 0;
  for (const TextLine& line : lines) {
    if (starts_zone(line) && ++zones > 1) {
      throw InputError(fmt::format(
          "{}:{}: a second ZONE starts here. Save the zone that you want in a file of its own.",
          file, line.number));
    }
    if (!line.is_comment && record_key(line).find("=block") != std::string::npos) {
      throw InputError(
          fmt::format("{}:{}: the values are packed in blocks. Save them with DATAPACKING=POINT.",
                      file, line.number));
    }
  }
}

void require_whole_zone(const Table& table) {
  const double points = stated_value(table, "I").value_or(table.rows());
  const double rows = table.rows();
  if (points == rows || (points == 1 && stated_value(table, "J") == rows)) return;
  throw InputError(fmt::format(
      "{}: the data end after {} rows, but the header says I={}. The file may be truncated: get "
      "a complete copy, or correct I.",
      table.where(table.rows() - 1), table.rows(), points));
}

}  // namespace wmles
