// All that a formula can do. A value that is not a number stays so, unless a choice discards it.
#include <cmath>
#include <functional>
#include <utility>

#include "numerics/vectorised.hpp"
#include "wallmodel/core/formula.hpp"

namespace wmles::wall {
namespace {

template <class Function, std::size_t... kArguments>
void apply_to_all(Operation::Values* values, std::size_t count) {
  vectorised([=] {
#pragma omp simd
    for (std::size_t i = 0; i < count; ++i) values[0][i] = Function{}(values[kArguments][i]...);
  });
}

template <class Function>
constexpr Operation unary(std::string_view name, Function /*function*/) {
  return {name, 1, apply_to_all<Function, 0>};
}

template <class Function>
constexpr Operation binary(std::string_view name, Function /*function*/) {
  return {name, 2, apply_to_all<Function, 0, 1>};
}

template <class Test>
constexpr Operation condition(std::string_view name, Test /*test*/) {
  return binary(name, [](double a, double b) -> double {
    return std::isunordered(a, b) ? NAN : Test{}(a, b);
  });
}

struct Choose {
  double operator()(double test, double yes, double no) const {
    return std::isnan(test) ? test : test != 0 ? yes : no;
  }
};

constexpr Operation kOperations[] = {
    unary("-", std::negate()),
    binary("+", std::plus()),
    binary("-", std::minus()),
    binary("*", std::multiplies()),
    binary("/", std::divides()),
    binary("^", [](double a, double b) { return b == 2 ? a * a : std::pow(a, b); }),
    condition("<", std::less()),
    condition(">", std::greater()),
    condition("<=", std::less_equal()),
    condition(">=", std::greater_equal()),
    condition("==", std::equal_to()),
    condition("!=", std::not_equal_to()),
    condition("&&", std::logical_and()),
    condition("||", std::logical_or()),
    {"?", 3, apply_to_all<Choose, 0, 1, 2>},
    unary("sin", [](double a) { return std::sin(a); }),
    unary("cos", [](double a) { return std::cos(a); }),
    unary("tan", [](double a) { return std::tan(a); }),
    unary("asin", [](double a) { return std::asin(a); }),
    unary("acos", [](double a) { return std::acos(a); }),
    unary("atan", [](double a) { return std::atan(a); }),
    unary("sinh", [](double a) { return std::sinh(a); }),
    unary("cosh", [](double a) { return std::cosh(a); }),
    unary("tanh", [](double a) { return std::tanh(a); }),
    unary("exp", [](double a) { return std::exp(a); }),
    unary("log", [](double a) { return std::log(a); }),
    unary("ln", [](double a) { return std::log(a); }),
    unary("log10", [](double a) { return std::log10(a); }),
    unary("sqrt", [](double a) { return std::sqrt(a); }),
    unary("abs", [](double a) { return std::abs(a); }),
    unary("sign", [](double a) { return a > 0   ? 1
                                        : a < 0 ? -1
                                                : a; }),
    unary("erf", [](double a) { return std::erf(a); }),
    unary("erfc", [](double a) { return std::erfc(a); }),
    binary("pow", [](double a, double b) { return std::pow(a, b); }),
    binary("min", [](double a, double b) { return a < b || std::isnan(a) ? a : b; }),
    binary("max", [](double a, double b) { return a > b || std::isnan(a) ? a : b; }),
};

}  // namespace

const Operation* find_operation(std::string_view name, int arguments) {
  for (const Operation& operation : kOperations) {
    if (operation.name == name && operation.arguments == arguments) return &operation;
  }
  return nullptr;
}

std::string function_names() {
  std::string names;
  for (const Operation& operation : kOperations) {
    if (operation.name[0] >= 'a' && operation.name[0] <= 'z')
      names.append(names.empty() ? "" : " ").append(operation.name);
  }
  return names;
}

}  // namespace wmles::wall
