#include "app/model_flags.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "app/flag_checks.hpp"
#include "io/input_error.hpp"
#include "io/text.hpp"
#include "io/wall_fit.hpp"

namespace wmles {

void ModelFlags::declare(Arguments& arguments) {
  const WallModelOptions defaults;
  const auto constant = [&](const char* flag, std::optional<double>& value, const char* help,
                            double usual) {
    arguments.optional(flag, value, fmt::format("{} (default {})", help, usual));
  };
  arguments.flag("--extrapolate", extrapolate_, "Use a fit for A+ beyond its calibrated range");
  arguments.optional("--fit", fit_, "custom: a fit saved by wmles calibrate");
  constant("--kappa", kappa_, "custom, log-law, spalding: the von Karman constant", defaults.kappa);
  constant("--wall-exponent", wall_exponent_, "custom: n", defaults.wall_exponent);
  constant("--blend-exponent", blend_exponent_, "custom: b", defaults.blend_exponent);
  constant("--damping-length", damping_length_, "custom: A+", defaults.damping_length);
  constant("--intercept", intercept_, "log-law, spalding: B", defaults.intercept);
  constant("--roughness", roughness_, "log-law: the sand-grain height, in wall units for apriori",
           defaults.roughness);
}

WallModelOptions ModelFlags::options_for(const std::vector<std::string>& models) const {
  const std::vector<std::string> known = WallModel::names();
  for (const std::string& name : models) {
    if (std::ranges::count(known, name) > 0) continue;
    throw InputError(fmt::format("--model {} is unknown; choose from {}", name, comma_list(known)));
  }
  const auto among = [&](const char* name) { return std::ranges::count(models, name) > 0; };
  if (fit_ && !among("custom"))
    throw InputError("--fit defines the model custom; add --model custom");
  if (fit_ && (kappa_ || wall_exponent_ || blend_exponent_ || damping_length_)) {
    throw InputError(
        "--fit sets --kappa, --wall-exponent, --blend-exponent and --damping-length; give it or "
        "them");
  }
  WallModelOptions options = fit_ ? read_wall_fit(*fit_) : WallModelOptions{};
  options.extrapolate |= extrapolate_;
  options.kappa = kappa_.value_or(options.kappa);
  options.wall_exponent = wall_exponent_.value_or(options.wall_exponent);
  options.blend_exponent = blend_exponent_.value_or(options.blend_exponent);
  options.damping_length = damping_length_.value_or(options.damping_length);
  options.intercept = intercept_.value_or(options.intercept);
  options.roughness = roughness_.value_or(options.roughness);
  try {
    for (const std::string& name : models) const WallModel accepted(name, options);
  } catch (const std::invalid_argument& error) {
    // The message starts with the name of the option, which the flag spells with dashes.
    std::string message = error.what();
    std::ranges::replace(message, '_', '-');
    throw InputError("--" + message);
  }
  return options;
}

}  // namespace wmles
