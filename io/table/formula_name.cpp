#include "io/table/formula_name.hpp"

#include <utility>

#include "io/table/number.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

constexpr Respelling kMarkup[] = {
    {"\\overline", ""}, {"\\bar", ""},   {"\\langle", ""}, {"\\rangle", ""}, {"\\mathrm", ""},
    {"\\text", ""},     {"\\rm", ""},    {"\\left", ""},   {"\\right", ""},  {"⟨", ""},
    {"⟩", ""},          {"\u0305", ""},  {"\u0304", ""},   {"_over_", "/"},  {" over ", "/"},
    {"_by_", "/"},      {"\\cdot", "*"}, {"\\times", "*"}, {"×", "*"},       {"·", "*"},
};

constexpr Respelling kSigns[] = {
    {"^prime", "'"},   {"`", "'"},     {"Θ", "theta"}, {"₁", "1"},       {"₂", "2"},
    {"₉", "9"},        {"mean(", "("}, {"avg(", "("},  {"prime", "'"},   {"′", "'"},
    {"’", "'"},        {"´", "'"},     {"″", "'"},     {"''", "'"},      {"plus", "+"},
    {"⁺", "+"},        {"minus", "-"}, {"**2", "²"},   {"^2", "²"},      {")2", ")²"},
    {"squared", "²"},  {"³", "3"},     {"^0.5", "√"},  {"^(1/2)", "√"},  {"^1/2", "√"},
    {"sqrt", "√"},     {"δ", "delta"}, {"θ", "theta"}, {"ϑ", "theta"},   {"τ", "tau"},
    {"ν", "nu"},       {"σ", "sigma"}, {"∞", "inf"},   {"infty", "inf"}, {"infinity", "inf"},
    {"₀", "0"},        {"ₑ", "e"},     {"ū", "u"},     {"Ū", "u"},       {"∂", "d"},
    {"r.m.s.", "rms"}, {"^", ""},
};

constexpr std::pair<std::string_view, double> kPowersOfTen[] = {
    {"10000", 1e4}, {"104", 1e4}, {"1e4", 1e4}, {"1000", 1e3}, {"103", 1e3},
    {"1e3", 1e3},   {"100", 1e2}, {"10²", 1e2}, {"1e2", 1e2},
};

bool strip_start(std::string& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.erase(0, start.size());
  return true;
}

bool strip_end(std::string& text, std::string_view end) {
  if (!text.ends_with(end)) return false;
  text.resize(text.size() - end.size());
  return true;
}

bool strip_all(std::string& text, std::string_view part) {
  const std::size_t before = text.size();
  text = replace_all(text, part, "");
  return text.size() != before;
}

/// As in "cf*1000" and "10^3 cf".
double strip_power_of_ten(std::string& key) {
  for (const auto& [digits, value] : kPowersOfTen) {
    for (const std::string sign : {"*", "x", ""}) {
      const bool is_after = !sign.empty() && strip_end(key, sign + std::string(digits));
      if (is_after || strip_start(key, std::string(digits) + sign)) return value;
    }
  }
  return 1;
}

/// u^2 and <U^2> are variances, but U^2 and (u/U0)^2 are squares of the mean.
bool squares_fluctuation(std::string_view name) {
  const std::size_t letter = name.find_first_of("uU");
  const bool is_averaged = name.find('<') < letter || name.find('\\') < letter;
  return letter != std::string_view::npos && !name.starts_with('(') &&
         (name[letter] == 'u' || is_averaged);
}

/// The term above the stroke. `divisor` loses the square that belongs to it.
std::optional<Term> term_in(std::string top, std::string& divisor, std::string_view name) {
  bool is_squared = strip_end(top, "²");
  const bool divisor_is_squared = strip_end(divisor, "²");
  std::optional<Term> term = term_named(top);
  if (!term && !is_squared && (strip_end(top, "sq") || strip_end(top, "2"))) {
    term = term_named(top);
    // Alone, "Ue2" may as well be a second Ue.
    const bool is_sure = !name.ends_with('2') || !divisor.empty() || (term && term->power < 1);
    if (term && !is_sure) return Term{Quantity::kOther, 1, 0};
    is_squared = true;
  }
  if (!term) return std::nullopt;
  if (is_squared && is_among(top, squares_fluctuation(name) ? "u v w" : "v w")) {
    strip_end(divisor, "2");
    return term_named(top + top);
  }

  const bool is_variance =
      dimension_of(term->quantity) == Dimension::kVelocitySquared && term->power == 1;
  if (is_squared || is_variance) strip_end(divisor, "2");
  if (is_squared || (divisor_is_squared && !is_variance)) {
    term->power *= 2;
    term->rank += 40;
  }
  return term;
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string key = lower_case(name);
  for (const auto& [from, to] : kMarkup) key = replace_all(key, from, to);
  key = without(key, " \t_{}$\\<>");
  for (const auto& [from, to] : kSigns) key = replace_all(key, from, to);
  return without(key, "()[]");
}

ColumnMeaning meaning_of_formula(std::string_view name) {
  ColumnMeaning meaning;
  std::string key = plain_name(name);
  if (strip_start(key, "-") || strip_start(key, "neg")) meaning.multiplier = -1;
  bool in_wall_units = strip_all(key, "+");
  const bool is_root = strip_all(key, "√");
  meaning.multiplier *= strip_power_of_ten(key);
  in_wall_units |= strip_end(key, "*utau/nu") || strip_end(key, "utau/nu");
  if (is_among(key, "du/dy dumean/dy")) key = "dudy";
  if (is_among(key, "delta*/theta deltastar/theta")) key = "h";

  const std::size_t stroke = key.find('/');
  if (stroke != std::string::npos) meaning.divisor = key.substr(stroke + 1);
  const std::optional<Term> term = term_in(key.substr(0, stroke), meaning.divisor, trim(name));
  if (!term) return {};
  meaning.quantity = term->quantity;
  meaning.power = term->power * (is_root ? 0.5 : 1);
  meaning.rank = term->rank + (meaning.multiplier == 1 && !is_root ? 0 : 80);

  if (const auto number = parse_number(meaning.divisor); number && *number > 0) {
    meaning.multiplier /= *number;
    meaning.divisor.clear();
  }
  if (!meaning.divisor.empty()) {
    const std::optional<Scaling> scaling = scaling_by(meaning.divisor, meaning.quantity);
    if (!scaling) return {.quantity = Quantity::kOther};
    meaning.scaling = *scaling;
  } else if (in_wall_units) {
    meaning.scaling = Scaling::kWall;
  }
  return meaning;
}

}  // namespace wmles
