#include "postprocess/result_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "io/text.hpp"

namespace wmles {
namespace {

using Json = nlohmann::ordered_json;

std::optional<double> finite_number(const ResultCell& cell) {
  const auto* number = std::get_if<std::optional<double>>(&cell);
  return number != nullptr && std::isfinite(number->value_or(NAN)) ? *number : std::nullopt;
}

std::string text_cell(const ResultCell& cell, ResultColumn::Style style) {
  if (const auto* text = std::get_if<std::string>(&cell)) {
    std::string shown = *text;
    std::ranges::replace_if(
        shown, [](unsigned char letter) { return letter < ' '; }, '?');
    return shown;
  }
  const std::optional<double> number = finite_number(cell);
  if (!number) return "-";
  return style == ResultColumn::kPerCent ? fmt::format("{:.2f}%", 100 * *number)
                                         : fmt::format("{:.5g}", *number);
}

std::string csv_cell(const ResultCell& cell) {
  if (const auto* text = std::get_if<std::string>(&cell)) {
    // A spreadsheet would run a text that starts like a formula, even inside quotes.
    const bool formula = text->find_first_of("=+-@") == text->find_first_not_of(" \t\r\n");
    const std::string guard = formula && !text->empty() ? "'" : "";
    return "\"" + guard + replace_all(*text, "\"", "\"\"") + "\"";
  }
  const std::optional<double> number = finite_number(cell);
  return number ? fmt::format("{:.10g}", *number) : "";
}

Json json_rows(const ResultTable& table) {
  Json rows = Json::array();
  for (const std::vector<ResultCell>& row : table.rows) {
    Json& object = rows.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      Json& value = object[table.columns[i].name];
      if (const auto* text = std::get_if<std::string>(&row[i])) value = *text;
      if (const auto number = finite_number(row[i])) value = *number;
    }
  }
  return rows;
}

// A file name need not be UTF-8.
std::string dump(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string as_text(const ResultTable& table) {
  std::vector<std::string> lines(table.rows.size() + 1);
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const ResultColumn& column = table.columns[i];
    if (column.style == ResultColumn::kNotInText) continue;
    std::vector<std::string> cells{column.name};
    for (const auto& row : table.rows) cells.push_back(text_cell(row[i], column.style));
    const std::size_t width = std::ranges::max(cells, {}, &std::string::size).size();
    const bool words = !table.rows.empty() && std::holds_alternative<std::string>(table.rows[0][i]);
    for (std::size_t line = 0; line < lines.size(); ++line) {
      lines[line] += words ? fmt::format("{:<{}}  ", cells[line], width)
                           : fmt::format("{:>{}}  ", cells[line], width);
    }
  }
  std::string text = table.title + "\n";
  for (const std::string& line : lines)
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  return text;
}

std::string as_csv(const ResultTable& table) {
  std::string text;
  for (const ResultColumn& column : table.columns) text += column.name + ",";
  text.back() = '\n';
  for (const std::vector<ResultCell>& row : table.rows) {
    for (const ResultCell& cell : row) text += csv_cell(cell) + ",";
    text.back() = '\n';
  }
  return text;
}

std::string as_json(const ResultTable& table) { return dump(json_rows(table)); }

std::string as_json(const std::vector<ResultTable>& tables) {
  Json object = Json::object();
  for (const ResultTable& table : tables) object[table.name] = json_rows(table);
  return dump(object);
}

}  // namespace wmles
