#include "io/wall_fit.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "io/input_error.hpp"
#include "io/text.hpp"
#include "wallmodel/options.hpp"

namespace wmles {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kFitVersion = 1;

/// Removes a member from an object, so that whatever is left at the end is unknown.
Json take(Json& object, const char* key, bool (Json::*has_type)() const noexcept,
          const char* type) {
  if (!object.is_object() || !object.contains(key) || !(object[key].*has_type)()) {
    throw std::invalid_argument(fmt::format("\"{}\" must be {}", key, type));
  }
  Json value = std::move(object[key]);
  object.erase(key);
  return value;
}

double take_number(Json& object, const char* key) {
  return take(object, key, &Json::is_number, "a number");
}

void require_empty(const Json& rest) {
  if (rest.empty()) return;
  throw std::invalid_argument(
      fmt::format("\"{}\" is not a key of a fit", excerpt(rest.begin().key())));
}

WallModelOptions parse_fit(Json object) {
  if (take_number(object, "wall_fit_version") != kFitVersion) {
    throw std::invalid_argument(
        fmt::format("this wmles reads only \"wall_fit_version\" {}", kFitVersion));
  }
  WallModelOptions fit;
  for (const wall::Option& option : wall::option_table()) {
    if (!option.in_saved_fit) continue;
    const char* key = option.name.c_str();
    option.set(fit, option.is_switch()
                        ? take(object, key, &Json::is_boolean, "true or false").get<bool>()
                        : take_number(object, key));
  }
  for (Json& term : take(object, "damping_terms", &Json::is_array, "a list")) {
    fit.damping_terms.push_back({take(term, "predictor", &Json::is_string, "a name"),
                                 take_number(term, "coefficient"), take_number(term, "lowest"),
                                 take_number(term, "highest")});
    require_empty(term);
  }
  require_empty(object);
  const WallModel checked("custom", fit);
  return fit;
}

}  // namespace

std::string wall_fit_text(const WallModelOptions& fit) {
  Json terms = Json::array();
  for (const DampingTerm& term : fit.damping_terms) {
    terms.push_back({{"predictor", term.predictor},
                     {"coefficient", term.coefficient},
                     {"lowest", term.lowest},
                     {"highest", term.highest}});
  }
  Json object{{"wall_fit_version", kFitVersion}};
  for (const wall::Option& option : wall::option_table()) {
    if (!option.in_saved_fit) continue;
    const double value = option.value(fit);
    object[option.name] = option.is_switch() ? Json(value != 0) : Json(value);
  }
  object["damping_terms"] = terms;
  return object.dump(2) + "\n";
}

WallModelOptions read_wall_fit(const std::filesystem::path& file) {
  return parse_wall_fit(read_text(file, 1 << 16), file);
}

WallModelOptions parse_wall_fit(const std::string& text, const std::filesystem::path& file) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(
        fmt::format("{}: {}; correct it, or write it again with wmles calibrate --save",
                    file.string(), error.what()));
  };
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 8) throw std::invalid_argument("it is nested too deeply to be a fit");
    return true;
  };
  try {
    return parse_fit(Json::parse(text, shallow));
  } catch (const Json::exception& error) {
    throw refusal(error);
  } catch (const std::invalid_argument& error) {
    throw refusal(error);
  }
}

}  // namespace wmles
