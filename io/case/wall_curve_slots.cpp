#include "io/case/wall_curve_slots.hpp"

#include <fmt/format.h>

#include "io/case/case.hpp"
#include "io/case/formula.hpp"
#include "io/table/cells.hpp"

namespace wmles {
namespace {

bool is_number(const CaseValue& value) {
  return std::holds_alternative<double>(value.content) ||
         std::holds_alternative<std::int64_t>(value.content);
}

bool is_point(const CaseValue& value) {
  const auto* list = std::get_if<CaseValue::List>(&value.content);
  return list != nullptr && !list->empty() && is_number(list->front());
}

WallCurve read_curve(const CaseValue& value, const RowLayout& layout, Case& owner, Varies varies) {
  const auto* formula = std::get_if<std::string>(&value.content);
  if (is_number(value) || (formula != nullptr && parse_number(*formula))) {
    const double constant = read_number(value);
    return {write_number(constant),
            [constant](double /*x*/, double /*z*/, double /*t*/) { return constant; }};
  }
  if (formula != nullptr && varies == Varies::kAlongXZAndTime) {
    WallCurve wave = compile_wall_formula(*formula);
    wave.text = toml_string(*formula);
    return wave;
  }
  CurveSource source;
  std::function<double(double)> along_x;
  const Slot slot = curve(source, along_x, layout, owner);
  slot.read(value);
  WallCurve result{slot.write(),
                   [along_x](double x, double /*z*/, double /*t*/) { return along_x(x); }};
  if (!source.points.empty())
    result.first = source.points.front()[0], result.last = source.points.back()[0];
  return result;
}

}  // namespace

Slot lower_wall_curve(WallCurve& target, const RowLayout& layout, Case& owner) {
  return {fmt::format("a number, a formula in x, a list of rows [x, {}], or {{ file = \"name\" }}",
                      layout.columns.back()),
          [&target, &layout, &owner](const CaseValue& value) {
            target = read_curve(value, layout, owner, Varies::kAlongX);
          },
          [&target] { return target ? target.text : "unset"; }};
}

Slot wall_curves(WallCurves& target, const RowLayout& layout, Case& owner, Varies varies) {
  const auto read = [&target, &layout, &owner, varies](const CaseValue& value) {
    const auto* list = std::get_if<CaseValue::List>(&value.content);
    if (list == nullptr || list->size() != 2 || is_point(list->front()) || is_point(list->back()))
      return target.fill(read_curve(value, layout, owner, varies));
    if (!owner.settings.is_channel())
      throw BadValue("A boundary layer has one wall. Give one curve.");
    target = {read_curve(list->front(), layout, owner, varies),
              read_curve(list->back(), layout, owner, varies)};
  };
  const auto write = [&target]() -> std::string {
    const auto& [lower, upper] = target;
    if (!lower) return "unset";
    return lower.text == upper.text ? lower.text : fmt::format("[{}, {}]", lower.text, upper.text);
  };
  return {fmt::format(
              "a number, a formula in {}, a list of rows [x, {}], or {{ file = \"name\" }}; in a "
              "channel also two of these, as [lower, upper]",
              varies == Varies::kAlongX ? "x" : "x, z and t", layout.columns.back()),
          read, write};
}

}  // namespace wmles
