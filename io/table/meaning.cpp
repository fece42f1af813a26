#include "io/table/meaning.hpp"

#include <algorithm>
#include <vector>

#include "io/table/formula_name.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

/// Longer names are prose. The limit also bounds the search for a unit at the end of one.
constexpr std::size_t kLongestName = 100;
constexpr int kQualifiedRank = 1000;

bool is_known(const ColumnMeaning& meaning) { return meaning.quantity != Quantity::kUnknown; }

std::vector<std::string> words_of(std::string_view name, std::string_view gaps) {
  std::vector<std::string> words;
  while (!name.empty()) {
    const std::size_t end = std::min(name.find_first_of(gaps), name.size());
    if (end > 0) words.emplace_back(name.substr(0, end));
    name.remove_prefix(std::min(end + 1, name.size()));
  }
  return words;
}

ColumnMeaning without_qualifiers(std::string_view name) {
  if (ColumnMeaning whole = meaning_of_formula(name); is_known(whole)) return whole;
  std::string rest;
  for (const std::string& word : words_of(name, " _")) {
    const bool is_subject = rest.empty() && lower_case(word) == "x";
    if (is_subject || !is_qualifier(lower_case(word))) rest += word + " ";
  }
  ColumnMeaning meaning = meaning_of_formula(rest);
  meaning.rank = kQualifiedRank;
  return meaning;
}

bool suits(const Unit& unit, const ColumnMeaning& meaning) {
  const Dimension own = dimension_of(meaning.quantity);
  if (own == Dimension::kVelocitySquared && meaning.power < 1)
    return unit.dimension == Dimension::kVelocity;
  if (own == Dimension::kVelocity && meaning.power > 1)
    return unit.dimension == Dimension::kVelocitySquared;
  return unit.dimension == own;
}

ColumnMeaning with_unit(ColumnMeaning meaning, const Unit& unit) {
  const bool has_dimension = dimension_of(meaning.quantity) != Dimension::kNone;
  if (meaning.scaling != Scaling::kBare || !has_dimension) return meaning;
  if (is_known(meaning) && !suits(unit, meaning)) return {.quantity = Quantity::kOther};
  meaning.scaling = Scaling::kUnit;
  meaning.unit = unit;
  return meaning;
}

/// "x/mm", "x_mm", "x in mm" and "Ue_m_s".
std::optional<ColumnMeaning> with_unit_at_end(std::string_view name) {
  for (std::size_t at = 1; at + 1 < name.size(); ++at) {
    if (std::string_view(" _/,").find(name[at]) == std::string_view::npos) continue;
    std::string_view tail = trim(name.substr(at + 1));
    if (tail.starts_with("in ") || tail.starts_with("in_")) tail.remove_prefix(3);
    const std::optional<Unit> unit = unit_named(tail);
    if (!unit) continue;
    const ColumnMeaning head = without_qualifiers(name.substr(0, at));
    if (is_known(head) && suits(*unit, head)) return with_unit(head, *unit);
  }
  return std::nullopt;
}

/// A name that is not understood may still show that the column is not what a job wants.
ColumnMeaning from_single_words(std::string_view name) {
  const std::string key = plain_name(name);
  const std::size_t dash = key.find('-');
  const bool subtracts = dash == 0 || (dash != std::string::npos && key.size() - dash < 4);
  if (subtracts || key.find_first_of("/*+'") != std::string::npos ||
      key.find("²") != std::string::npos || key.find("√") != std::string::npos) {
    return {.quantity = Quantity::kOther};
  }
  ColumnMeaning meaning;
  for (const std::string& word : words_of(name, " _-.,:()[]")) {
    const std::optional<Term> term = term_named(plain_name(word));
    const bool is_square =
        !term && word.ends_with('2') && term_named(plain_name(word.substr(0, word.size() - 1)));
    if (is_square) return {.quantity = Quantity::kOther};
    if (!term || term->quantity == meaning.suggests) continue;
    if (meaning.suggests != Quantity::kUnknown && term->quantity == Quantity::kSpeed) continue;
    if (meaning.suggests != Quantity::kUnknown || term->quantity == Quantity::kOther)
      return {.quantity = Quantity::kOther};
    meaning.suggests = term->quantity;
  }
  return meaning;
}

ColumnMeaning without_brackets(std::string_view name) {
  if (const auto meaning = with_unit_at_end(name)) return *meaning;
  const ColumnMeaning meaning = without_qualifiers(name);
  return is_known(meaning) ? meaning : from_single_words(name);
}

/// Where the bracket that ends a name opens, if it holds a unit or a remark and is no part of a
/// formula.
std::optional<std::size_t> start_of_remark(std::string_view name) {
  if (!name.ends_with(']') && !name.ends_with(')')) return std::nullopt;
  int depth = 0;
  for (std::size_t at = name.size(); at-- > 1;) {
    if (name[at] == ']' || name[at] == ')') ++depth;
    if ((name[at] != '[' && name[at] != '(') || --depth > 0) continue;
    const std::string_view head = trim(name.substr(0, at));
    const bool is_operand = head.ends_with('/') || head.ends_with('^') || head == "-" ||
                            is_among(plain_name(head), "√ -√ rms var cov mean -mean avg -avg");
    return is_operand ? std::nullopt : std::optional(at);
  }
  return std::nullopt;
}

ColumnMeaning with_remark(const std::string& head, std::string_view remark) {
  ColumnMeaning meaning = meaning_of(head);
  const std::string key = plain_name(remark);
  if (const auto unit = unit_named(remark)) return with_unit(meaning, *unit);
  const std::vector<std::string> words = words_of(remark, " ,;");  // as in "mm from the nose"
  if (words.size() > 1 && is_among(words.front(), "mm cm m ft inches m/s"))
    return with_remark(head, words.front());
  if (is_among(key, "+ wallunits wallunit viscousunits innerunits +units"))
    return without_brackets(head + "+");
  if (is_among(key, "rms ²")) return without_brackets(head + std::string(remark));
  if (key == "%") {
    meaning.multiplier *= 100;
    if (dimension_of(meaning.quantity) != Dimension::kNone) meaning.scaling = Scaling::kRatio;
  } else if (is_among(key, "utau utau² delta h") && meaning.scaling == Scaling::kBare) {
    return without_brackets(head + "/" + std::string(remark));
  } else if (key.find("10") < 2 || key.find("1e") < 2) {
    return {.quantity = Quantity::kOther};  // some multiply by such a factor, and some divide
  }
  return meaning;
}

}  // namespace

ColumnMeaning meaning_of(std::string_view name) {
  name = trim(name);
  if (name.size() > kLongestName || name == "-") return {.quantity = Quantity::kOther};
  const std::optional<std::size_t> start = start_of_remark(name);
  if (!start) return without_brackets(name);
  const std::string head(trim(name.substr(0, *start)));
  if (is_among(lower_case(head), "log ln log10 abs exp sq pow"))
    return {.quantity = Quantity::kOther};
  return with_remark(head, name.substr(*start + 1, name.size() - *start - 2));
}

std::string describe(const ColumnMeaning& meaning) {
  std::string symbol(symbol_of(meaning.quantity));
  if (!is_known(meaning) || meaning.quantity == Quantity::kOther) return symbol;
  if (meaning.scaling == Scaling::kWall) return symbol + "+";
  if (meaning.scaling == Scaling::kUnit && meaning.power == 1)
    return symbol + " [" + meaning.unit.text + "]";
  if (meaning.divisor.empty()) return symbol;
  const bool is_stress = dimension_of(meaning.quantity) == Dimension::kVelocitySquared;
  return symbol + "/" + meaning.divisor + (is_stress ? "^2" : "");
}

}  // namespace wmles
