#include "io/case/formula.hpp"

#include <fmt/format.h>
#include <muParser.h>

#include <cmath>
#include <memory>
#include <numbers>

#include "io/case/slots.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"

namespace wmles {
namespace {

struct Compiled {
  mu::Parser parser;
  std::array<double, 3> variables{};
};

/// muparser would take "x = 1" as an assignment.
bool assigns(std::string formula) {
  for (const char* comparison : {"==", "<=", ">=", "!="})
    formula = replace_all(formula, comparison, "");
  return formula.find('=') != std::string::npos;
}

/// muparser wants the bracket right after the name of a function.
std::string in_muparser_form(const std::string& formula) {
  std::string text;
  for (const char letter : replace_all(lower_case(with_plain_characters(formula)), "**", "^")) {
    if (letter == '(') text.resize(text.find_last_not_of(" \t\r\n") + 1);
    text += letter;
  }
  return text;
}

std::shared_ptr<Compiled> compile(const std::string& formula,
                                  const std::vector<std::string>& variables) {
  if (formula.size() > kMaxFormulaLength) {
    throw BadValue(
        fmt::format("A formula may have {} characters; use a table.", kMaxFormulaLength));
  }
  if (assigns(formula))
    throw BadValue("Write only the right-hand side of the formula, without \"=\".");
  auto compiled = std::make_shared<Compiled>();
  mu::Parser& parser = compiled->parser;
  try {
    for (std::size_t n = 0; n < variables.size(); ++n)
      parser.DefineVar(variables[n], &compiled->variables.at(n));
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineFun(
        "erf", +[](double a) { return std::erf(a); });
    parser.DefineFun(
        "erfc", +[](double a) { return std::erfc(a); });
    parser.DefineFun(
        "log", +[](double a) { return std::log(a); });  // base 10 in old versions
    parser.DefineFun(
        "pow", +[](double a, double b) { return std::pow(a, b); });
    parser.SetExpr(in_muparser_form(formula));
    parser.Eval();
  } catch (const mu::ParserError& error) {
    throw BadValue("The formula does not parse: " + error.GetMsg());
  }
  if (parser.GetNumResults() != 1)
    throw BadValue("The formula has a stray comma; write 0.5, not 0,5.");
  return compiled;
}

}  // namespace

std::function<double(double)> compile_formula(const std::string& formula,
                                              const std::string& variable) {
  return [compiled = compile(formula, {variable})](double x) {
    compiled->variables[0] = x;
    return compiled->parser.Eval();
  };
}

WallCurve compile_wall_formula(const std::string& formula) {
  const std::shared_ptr<Compiled> compiled = compile(formula, {"x", "z", "t"});
  const mu::varmap_type used = compiled->parser.GetUsedVar();
  return {.at =
              [compiled](double x, double z, double t) {
                compiled->variables = {x, z, t};
                return compiled->parser.Eval();
              },
          .varies_with_z = used.contains("z"),
          .varies_with_time = used.contains("t")};
}

}  // namespace wmles
