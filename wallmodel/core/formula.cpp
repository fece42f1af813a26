#include "wallmodel/core/formula.hpp"

#include <charconv>
#include <numbers>
#include <stdexcept>

namespace wmles::wall {
namespace {

constexpr std::size_t kLongestFormula = 4000;

/// The operators, from the loosest to the tightest. One that starts like another comes before it.
const std::vector<std::vector<std::string_view>> kLevels = {
    {"||"}, {"&&"}, {"<=", ">=", "==", "!=", "<", ">"}, {"+", "-"}, {"*", "/"}};

/// In lower case, and with ASCII for what is copied from a paper or from Python.
std::string plain_form(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kSpellings[] = {
      {"**", "^"}, {"−", "-"},     {"–", "-"},    {"×", "*"},   {"·", "*"},
      {"π", "pi"}, {"α", "alpha"}, {"β", "beta"}, {"τ", "tau"}, {"\u00a0", " "}};
  std::string plain(text);
  for (const auto& [from, to] : kSpellings) {
    for (auto at = plain.find(from); at != std::string::npos; at = plain.find(from, at))
      plain.replace(at, from.size(), to);
  }
  for (char& letter : plain) {
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  return plain;
}

}  // namespace

/// By recursive descent.
class Formula::Parser {
 public:
  Parser(std::string_view text, std::span<const std::string> variables, std::vector<Step>& steps)
      : rest_(text), variables_(variables), steps_(steps) {
    choice();
    if (take("=")) refuse("write only its right-hand side, without \"=\"");
    if (take(",")) refuse("it has a stray comma; write 0.5, not 0,5");
    if (!rest_.empty()) refuse_missing("an operator, such as *,");
  }

 private:
  [[noreturn]] static void refuse(const std::string& cause) { throw std::invalid_argument(cause); }

  [[noreturn]] void refuse_missing(const std::string& what) const {
    refuse(what + " is missing " +
           (rest_.empty() ? "at the end" : "before '" + std::string(rest_.substr(0, 40)) + "'"));
  }

  bool take(std::string_view token) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(const std::string& token) {
    if (!take(token)) refuse_missing("'" + token + "'");
  }

  static void require_shallow(int depth) {
    if (depth > kDeepest) refuse("it is nested too deeply; simplify it");
  }

  void add(Step step) {
    steps_.push_back(step);
    require_shallow(values_ += 1 - (step.operation != nullptr ? step.operation->arguments : 0));
  }

  void nested(void (Parser::*rule)()) {
    require_shallow(++nesting_);
    (this->*rule)();
    --nesting_;
  }

  void choice() {
    operators(0);
    if (!take("?")) return;
    nested(&Parser::choice);
    expect(":");
    nested(&Parser::choice);
    add({find_operation("?", 3)});
  }

  void operators(std::size_t level) {
    if (level == kLevels.size()) return signed_power();
    operators(level + 1);
    for (;;) {
      const auto found =
          std::ranges::find_if(kLevels[level], [&](std::string_view name) { return take(name); });
      if (found == kLevels[level].end()) return;
      operators(level + 1);
      add({find_operation(*found, 2)});
    }
  }

  void signed_power() {
    if (take("+")) return nested(&Parser::signed_power);
    if (take("-")) {
      nested(&Parser::signed_power);
      return add({find_operation("-", 1)});
    }
    operand();
    if (!take("^")) return;
    nested(&Parser::signed_power);
    add({find_operation("^", 2)});
  }

  void operand() {
    if (take("(")) {
      nested(&Parser::choice);
      return expect(")");
    }
    if (!rest_.empty() && rest_[0] >= 'a' && rest_[0] <= 'z') {
      const std::string name(
          rest_.substr(0, rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_")));
      rest_.remove_prefix(name.size());
      return take("(") ? call(name) : variable(name);
    }
    double number = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
    if (error != std::errc{}) refuse_missing("a name or a number");
    rest_.remove_prefix(end - rest_.data());
    add({.number = number});
  }

  void call(const std::string& name) {
    const Operation *of_one = find_operation(name, 1), *of_two = find_operation(name, 2);
    if (of_one == nullptr && of_two == nullptr)
      refuse("there is no function '" + name + "'; choose from " + function_names());
    nested(&Parser::choice);
    if (of_one != nullptr) {
      add({of_one});
    } else {
      expect(",");
      do {  // min and max take any number of arguments
        nested(&Parser::choice);
        add({of_two});
      } while (name != "pow" && take(","));
    }
    expect(")");
  }

  void variable(const std::string& name) {
    if (name == "pi") return add({.number = std::numbers::pi});
    std::string known;
    for (int n = 0; n < std::ssize(variables_); ++n) {
      if (plain_form(variables_[n]) == name) return add({.variable = n});
      known.append(known.empty() ? "" : ", ").append(variables_[n]);
    }
    refuse("there is no variable '" + name.substr(0, 40) + "'; choose from " + known);
  }

  std::string_view rest_;
  std::span<const std::string> variables_;
  std::vector<Step>& steps_;
  int values_ = 0, nesting_ = 0;
};

Formula::Formula(std::string_view text, std::span<const std::string> variables) {
  if (text.size() > kLongestFormula) {
    throw std::invalid_argument("it has over " + std::to_string(kLongestFormula) +
                                " characters; shorten it");
  }
  const Parser parser(plain_form(text), variables, steps_);
}

}  // namespace wmles::wall
