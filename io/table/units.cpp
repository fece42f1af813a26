#include "io/table/units.hpp"

#include <utility>

#include "io/text.hpp"

namespace wmles {
namespace {

struct SizedNames {
  std::string_view names;
  double size;
};

constexpr SizedNames kLengthUnits[] = {
    {"m metre metres meter meters", 1},
    {"dm", 0.1},
    {"cm centimetre centimetres centimeter centimeters", 0.01},
    {"mm millimetre millimetres millimeter millimeters", 1e-3},
    {"um micron microns", 1e-6},
    {"km", 1e3},
    {"in inch inches", 0.0254},
    {"ft foot feet", 0.3048},
    {"yd", 0.9144},
};

constexpr SizedNames kSpeedUnits[] = {
    {"km/h kmh kmh-1 kph", 1 / 3.6},
    {"mph", 0.44704},
    {"kn kt kts knot knots", 1852.0 / 3600},
    {"fps", 0.3048},
};

/// What may follow a unit of length.
constexpr std::pair<std::string_view, Dimension> kUnitEndings[] = {
    {"/s /sec s-1 ps s", Dimension::kVelocity},
    {"2/s2 2s-2 2s2 /ssquared", Dimension::kVelocitySquared},
    {"2/s 2s-1", Dimension::kViscosity},
    {"/s2 s-2 2 3", Dimension::kOther},
};

constexpr std::string_view kOtherUnits =
    "pa kpa mpa hpa bar mbar psi n n/m2 k °c degc s sec 1/s s-1 hz deg ° rad kg/m3 kg/s pa/m";

std::string unit_key(std::string_view text) {
  std::string key = lower_case(text);
  for (const auto& [from, to] : {std::pair{"²", "2"},
                                 {"³", "3"},
                                 {"⁻", "-"},
                                 {"¹", "1"},
                                 {"µ", "u"},
                                 {"μ", "u"},
                                 {"·", ""},
                                 {"per", "/"}}) {
    key = replace_all(key, from, to);
  }
  return replace_all(without(replace_all(without(key, " \t_^{}$\\*."), ")2", "squared"), "()[]"),
                     "mathrm", "");
}

}  // namespace

std::optional<Unit> unit_named(std::string_view text) {
  const std::string key = unit_key(text), shown(trim(text));
  if (is_among(key, kOtherUnits)) return Unit{Dimension::kOther, 1, shown};
  for (const auto& [names, size] : kSpeedUnits) {
    if (is_among(key, names)) return Unit{Dimension::kVelocity, size, shown};
  }
  for (std::size_t length = std::min<std::size_t>(key.size(), 12); length > 0; --length) {
    for (const auto& [names, size] : kLengthUnits) {
      if (!is_among(key.substr(0, length), names)) continue;
      if (length == key.size()) return Unit{Dimension::kLength, size, shown};
      for (const auto& [endings, dimension] : kUnitEndings) {
        if (is_among(key.substr(length), endings)) return Unit{dimension, size, shown};
      }
    }
  }
  return std::nullopt;
}

}  // namespace wmles
