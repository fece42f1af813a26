#include "wallmodel/api/option_text.hpp"

#include <algorithm>
#include <charconv>
#include <sstream>
#include <stdexcept>

#include "wallmodel/options.hpp"

namespace wmles::wall {
namespace {

/// The numbers of "1,2.5,3", whatever the locale, or none if any is damaged.
std::vector<double> numbers_of(std::string_view list) {
  std::vector<double> numbers;
  const char* end = list.data() + list.size();
  for (const char* start = list.data();;) {
    const auto [next, error] = std::from_chars(start, end, numbers.emplace_back());
    if (error != std::errc{} || (next != end && *next != ',')) return {};
    if (next == end) return numbers;
    start = next + 1;
  }
}

bool set_option(const std::string& key, const std::string& text, WallModelOptions& options) {
  if (std::ranges::count(WallModel::predictors(), key) > 0) {
    const std::vector<double> values = numbers_of(text);
    if (values.size() == 1) options.damping_terms.push_back({key, values[0]});
    if (values.size() == 3) options.damping_terms.push_back({key, values[0], values[1], values[2]});
    return values.size() == 1 || values.size() == 3;
  }
  const auto option = std::ranges::find(option_table(), key, &Option::name);
  return option != option_table().end() && option->set_from_text(options, text);
}

}  // namespace

WallModelOptions parse_options(const std::string& text) {
  WallModelOptions options;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    const std::size_t equals = word.find('=');
    if (equals != std::string::npos &&
        set_option(word.substr(0, equals), word.substr(equals + 1), options)) {
      continue;
    }
    std::string message = "the option '" + word + "' is not understood; write ";
    for (const Option& option : option_table())
      message += option.name + (option.is_switch() ? "=0 or 1, " : "=X, ");
    throw std::invalid_argument(message + "or PREDICTOR=COEFFICIENT[,LOWEST,HIGHEST]");
  }
  return options;
}

}  // namespace wmles::wall
