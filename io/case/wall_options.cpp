#include "io/case/wall_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/wall_fit.hpp"
#include "wallmodel/analysis.hpp"
#include "wallmodel/options.hpp"

namespace wmles {
namespace {

std::string key_of(const wall::Option& option) { return "wall." + option.name; }

Slot number_or_formula(const Slot& plain, const wall::Option& option, WallModelOptions& target) {
  const auto read = [plain, &option, &target](const CaseValue& value) {
    const auto* text = std::get_if<std::string>(&value.content);
    if (text == nullptr) return plain.read(value);
    if (!option.set_from_text(target, trim(*text))) throw BadValue();
    if ((target.*option.formula).empty()) return plain.read({option.value(target)});
    try {
      wall::predictor_inputs({target.*option.formula});
    } catch (const std::invalid_argument& error) {
      throw BadValue(fmt::format("{}.", error.what()));
    }
  };
  return {plain.expected + ", or a formula in H, Re_tau and other predictors", read,
          [plain, &formula = target.*option.formula] {
            return formula.empty() ? plain.write() : toml_string(formula);
          }};
}

Key option_key(const wall::Option& option, WallModelOptions& target) {
  const std::string help = fmt::format("{}. For {}.", option.help, option.readers("`"));
  if (option.is_switch()) {
    return {key_of(option), OnRestart::kVoidsStatistics,
            boolean(target.*std::get<wall::Option::Switch>(option.member)), help};
  }
  // A resolved case holds a constant only if it was given, since other models would refuse it.
  double& constant = target.*std::get<wall::Option::Number>(option.member);
  const Slot plain = number(constant, {option.lowest, option.highest});
  return {key_of(option),
          OnRestart::kVoidsStatistics,
          option.formula != nullptr ? number_or_formula(plain, option, target) : plain,
          help,
          {Fallback::kUnset, fmt::format("{:g}", constant)}};
}

/// A fit that `wmles calibrate --save` wrote. It is written back as its JSON text, which it also
/// takes, so that a resolved case needs no other file.
Slot wall_fit(WallModelOptions& target) {
  const auto read = [&target](const CaseValue& value) {
    const auto* file = std::get_if<FileValue>(&value.content);
    const auto* json = std::get_if<std::string>(&value.content);
    if (file == nullptr && (json == nullptr || !json->starts_with('{'))) throw BadValue();
    if (file != nullptr && !file->options.empty()) throw BadValue();
    const bool extrapolate = target.extrapolate;
    target = file != nullptr ? read_wall_fit(file->path) : parse_wall_fit(*json, "wall.fit");
    target.extrapolate = target.extrapolate || extrapolate;
  };
  return {"{ file = \"name\" }", read, [&target] { return toml_string(wall_fit_text(target)); }};
}

}  // namespace

std::vector<Key> wall_option_keys(WallModelOptions& target) {
  std::vector<Key> keys;
  for (const wall::Option& option : wall::option_table()) {
    if (option.name != "roughness")
      keys.push_back(option_key(option, target));  // which is a curve here
  }
  keys.push_back({"wall.fit",
                  OnRestart::kVoidsStatistics,
                  wall_fit(target),
                  "Makes `custom` a fit from `wmles calibrate --save`.",
                  {Fallback::kUnset, "none"}});
  return keys;
}

void enforce_wall_option_rules(const std::string& model, const Given& given) {
  const auto only_for = [&](const std::string& key, const std::vector<std::string>& models) {
    if (!given.has(key) || std::ranges::count(models, model) > 0) return;
    given.refuse(
        key, fmt::format("does not apply to wall.model = \"{}\". Remove it, or use \"{}\".", model,
                         models.front()));
  };
  only_for("wall.fit", {"custom"});
  for (const wall::Option& option : wall::option_table()) {
    // Every resolved case holds the switches, so any model must take them.
    if (!option.is_switch()) only_for(key_of(option), option.models);
    if (option.conflicts_with_fit()) given.exclusive("wall.fit", key_of(option));
  }
}

}  // namespace wmles
