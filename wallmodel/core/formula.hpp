// Formulas that a user has typed. Those of a case's curves go to muparser, but this library may
// need no package, and must evaluate a formula on many faces at once.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wmles::wall {

/// An operator or a function, on arrays.
struct Operation {
  static constexpr std::size_t kMostValues = 128;
  using Values = std::array<double, kMostValues>;

  std::string_view name;
  int arguments;
  /// The arguments lie one after another, and the result replaces the first.
  void (*apply)(Values* arguments, std::size_t count);
};

/// Null if there is none of that name with so many arguments.
const Operation* find_operation(std::string_view name, int arguments);
/// Of the functions, for messages.
std::string function_names();

class Formula {
 public:
  /// Names may be in any letter case. Throws std::invalid_argument, with the cause.
  Formula(std::string_view text, std::span<const std::string> variables);

  bool uses(int variable) const {
    return std::ranges::count(steps_, variable, &Step::variable) > 0;
  }

  /// On up to Operation::kMostValues points. `load(variable, values)` gives a variable on them, and
  /// `take(values)` gets the result.
  void evaluate(std::size_t count, auto load, auto take) const {
    alignas(64) std::array<Operation::Values, kDeepest> stack;
    Operation::Values* next = stack.data();
    for (const Step& step : steps_) {
      if (step.operation != nullptr) {
        next -= step.operation->arguments;
        step.operation->apply(next, count);
      } else if (step.variable >= 0) {
        load(step.variable, next->data());
      } else {
        std::fill_n(next->data(), count, step.number);
      }
      ++next;
    }
    take(stack.front().data());
  }

 private:
  static constexpr int kDeepest = 32;

  /// An operation on the values before it, or else a variable, or else a number.
  struct Step {
    const Operation* operation = nullptr;
    int variable = -1;
    double number = 0;
  };
  class Parser;

  std::vector<Step> steps_;
};

}  // namespace wmles::wall
