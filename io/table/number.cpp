#include "io/table/number.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "io/input_error.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

}  // namespace

std::optional<double> parse_number(std::string_view cell) {
  if (cell.starts_with('+') && !cell.starts_with("+-")) cell.remove_prefix(1);
  std::string plain(cell);
  for (char& letter : plain) {
    if (letter == ',') letter = '.';
    if (letter == 'd' || letter == 'D') letter = 'e';
  }
  double value = 0;
  const char* end = plain.data() + plain.size();
  const auto [stop, error] = std::from_chars(plain.data(), end, value);
  if (error != std::errc() || stop != end || !std::isfinite(value)) return std::nullopt;
  return value;
}

bool resembles_number(std::string_view cell) {
  constexpr std::array<std::string_view, 8> kMissing = {"nan", "inf",  "infinity", "na",
                                                        "n/a", "null", "none",     "?"};
  cell.remove_prefix(std::min(cell.find_first_not_of("+-.,"), cell.size()));
  if (cell.empty()) return false;
  return is_digit(cell.front()) || cell.starts_with("***") || starts_with_error_value(cell) ||
         std::ranges::count(kMissing, lower_case(cell)) > 0;
}

bool starts_with_error_value(std::string_view text) {
  constexpr std::array<std::string_view, 7> kErrors = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                                       "#NAME?", "#NUM!",   "#NULL!"};
  return std::ranges::any_of(kErrors, [&](auto error) { return text.starts_with(error); });
}

bool might_group_thousands(std::string_view number) {
  if (number.front() == '-' || number.front() == '+') number.remove_prefix(1);
  const std::size_t comma = number.find(',');
  return comma >= 1 && comma <= 3 && number.front() != '0' && number.size() == comma + 4 &&
         std::ranges::all_of(number.substr(comma + 1), is_digit);
}

void DecimalMarks::note(std::string_view number, int line) {
  if (number.find(',') != std::string_view::npos) {
    if (comma_.line == 0) comma_ = {std::string(number), line};
    comma_is_decimal_ = comma_is_decimal_ || !might_group_thousands(number);
  } else if (point_.line == 0 && number.find('.') != std::string_view::npos) {
    point_ = {std::string(number), line};
  }
}

void DecimalMarks::check(const std::string& file, bool semicolons) const {
  if (comma_.line == 0) return;
  if (point_.line != 0) {
    throw InputError(fmt::format(
        "{}:{}: '{}' has a comma, but '{}' on line {} has a point. Use one decimal mark, and no "
        "thousands separators.",
        file, comma_.line, excerpt(comma_.number), excerpt(point_.number), point_.line));
  }
  if (!comma_is_decimal_ && !semicolons) {
    throw InputError(fmt::format(
        "{}:{}: the comma in '{}' could be a decimal mark or group thousands. Use decimal points, "
        "and no thousands separators.",
        file, comma_.line, comma_.number));
  }
}

}  // namespace wmles
