// Units of measure, as the headers of tables spell them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace wmles {

enum class Dimension { kNone, kLength, kVelocity, kVelocitySquared, kViscosity, kOther };

struct Unit {
  Dimension dimension = Dimension::kNone;
  /// In metres or metres a second. A squared velocity and a viscosity give that of their base:
  /// 0.001 for mm^2/s^2.
  double size = 1;
  std::string text = {};
};

/// Reads "mm", "ft/s", "m s^-1", "(m/s)^2", "Pa" and the like, without their brackets.
std::optional<Unit> unit_named(std::string_view text);

}  // namespace wmles
