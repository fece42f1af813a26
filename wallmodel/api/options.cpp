#include "wallmodel/options.hpp"

#include <charconv>

#include "wallmodel/core/bounds.hpp"

namespace wmles::wall {
namespace {

std::vector<std::string> laws_of_any_surface() {
  std::vector<std::string> names = WallModel::names();
  std::erase_if(names,
                [](const std::string& name) { return name == "duprat" || name == "relaxation"; });
  return names;
}

}  // namespace

std::string Option::readers(std::string_view quote) const {
  std::vector<std::string> others = WallModel::names();
  std::erase_if(others, [&](const std::string& model) { return is_read_by(model); });
  const bool is_usual = others.size() < models.size();
  std::string list;
  for (const std::string& model : is_usual ? others : models)
    list.append(list.empty() ? "" : ", ").append(quote).append(model).append(quote);
  return is_usual ? "all models but " + list : list;
}

bool Option::set_from_text(WallModelOptions& options, std::string_view text) const {
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && end == text.data() + text.size()) {
    set(options, number);
    return !is_switch() || number == 0 || number == 1;
  }
  if (formula == nullptr || text.empty()) return false;
  options.*formula = text;
  return true;
}

// The quadrature and the tables are tested to the ends of these ranges.
const std::vector<Option>& option_table() {
  static const std::vector<Option> table{
      {.name = "extrapolate",
       .member = &WallModelOptions::extrapolate,
       .help = "Uses the fit for A⁺ beyond its calibrated range, instead of holding its inputs at "
               "the edge",
       .models = {"griffin-fu", "griffin-fu-extended", "griffin-fu-alpha", "griffin-fu-beta",
                  "griffin-fu-dynamic", "custom"},
       .in_saved_fit = true},
      {.name = "kappa",
       .member = &WallModelOptions::kappa,
       .lowest = 0.2,
       .highest = 0.6,
       .help = "The von Kármán constant κ",
       .models = {"custom", "log-law", "spalding"},
       .in_saved_fit = true},
      {.name = "wall_exponent",
       .member = &WallModelOptions::wall_exponent,
       .lowest = 1,
       .highest = 3,
       .help = "n: the damping goes as (y⁺/A⁺)ⁿ at the wall",
       .models = {"custom"},
       .in_saved_fit = true},
      {.name = "blend_exponent",
       .member = &WallModelOptions::blend_exponent,
       .lowest = 0.5,
       .highest = 4,
       .help = "b: how sharply the damping turns to 1",
       .models = {"custom"},
       .in_saved_fit = true},
      {.name = "damping_length",
       .member = &WallModelOptions::damping_length,
       .lowest = 1,
       .highest = 100,
       .help = "The damping length A⁺, in wall units",
       .models = {"custom"},
       .in_saved_fit = true,
       .formula = &WallModelOptions::damping_formula},
      {.name = "intercept",
       .member = &WallModelOptions::intercept,
       .lowest = 3,
       .highest = 8,
       .help = "B of the log law on a smooth wall",
       .models = {"log-law", "spalding"}},
      {.name = "roughness",
       .member = &WallModelOptions::roughness,
       .lowest = 0,
       .highest = kLargest,
       .help = "The sand-grain height: a length, which `wmles apriori` takes in wall units",
       .models = laws_of_any_surface()},
  };
  return table;
}

std::vector<std::string> options_ignored_by(std::string_view model) {
  std::vector<std::string> names;
  for (const Option& option : option_table()) {
    if (!option.is_read_by(model)) names.push_back(option.name);
  }
  return names;
}

}  // namespace wmles::wall
