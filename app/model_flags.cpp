#include "app/model_flags.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/input_error.hpp"
#include "io/table/cells.hpp"
#include "io/text.hpp"
#include "io/wall_fit.hpp"

namespace wmles {
namespace {

/// The flag of an option, or of the option with which a message of the library starts.
std::string as_flag(std::string text) {
  std::replace(text.begin(), std::ranges::find(text, ' '), '_', '-');
  return "--" + text;
}

const char* kind_of_value(const wall::Option& option) {
  return option.formula != nullptr ? "a number, or a formula in H, Re_tau and other predictors"
                                   : "a number";
}

}  // namespace

void ModelFlags::declare(Arguments& arguments) {
  for (const wall::Option& option : wall::option_table()) {
    const std::string help = fmt::format("{}. For {}", option.help, option.readers(""));
    if (option.is_switch()) {
      arguments.flag(as_flag(option.name), switches_[option.name], help);
    } else {
      arguments.optional(
          as_flag(option.name), values_[option.name],
          fmt::format("{}: {} (default {})", help, kind_of_value(option), option.value({})));
    }
  }
  arguments.optional("--fit", fit_, "A fit saved by wmles calibrate. For custom");
}

std::optional<std::string> ModelFlags::given(const wall::Option& option) const {
  if (!option.is_switch()) return values_.at(option.name);
  return switches_.at(option.name) ? std::optional("1") : std::nullopt;
}

WallModelOptions ModelFlags::options_for(const std::vector<std::string>& models) const {
  const std::vector<std::string> known = WallModel::names();
  for (const std::string& name : models) {
    if (std::ranges::count(known, name) > 0) continue;
    throw InputError(fmt::format("--model {} is unknown; choose from {}", name, comma_list(known)));
  }
  if (fit_ && std::ranges::count(models, "custom") == 0)
    throw InputError("--fit defines the model custom; add --model custom");
  WallModelOptions options = fit_ ? read_wall_fit(*fit_) : WallModelOptions{};
  for (const wall::Option& option : wall::option_table()) {
    const std::optional<std::string> value = given(option);
    if (!value) continue;
    if (fit_ && option.conflicts_with_fit())
      throw InputError(fmt::format("--fit sets {}; give one of the two", as_flag(option.name)));
    if (const std::optional<double> number = parse_number(*value);
        number && value->find(',') == std::string::npos) {
      option.set(options, *number);
    } else if (!option.set_from_text(options, *value)) {
      throw InputError(fmt::format("{} '{}' must be {}", as_flag(option.name), excerpt(*value),
                                   kind_of_value(option)));
    }
  }
  try {
    for (const std::string& name : models) const WallModel accepted(name, options);
  } catch (const std::invalid_argument& error) {
    throw InputError(as_flag(error.what()));
  }
  return options;
}

}  // namespace wmles
