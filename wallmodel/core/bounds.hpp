// Refusing a number that is out of range.
#pragma once

#include <string_view>

namespace wmles::wall {

/// The bounds of any dimensional argument. They keep every product of arguments finite.
constexpr double kSmallest = 1e-30;
constexpr double kLargest = 1e30;
/// The bound of a coefficient in a fit for A+.
constexpr double kLargestCoefficient = 1e9;

/// Throws std::invalid_argument, with a message that starts with the name and the value.
[[noreturn]] void reject(std::string_view name, double value, double lowest, double highest);

void require_between(std::string_view name, double value, double lowest, double highest);
inline void require_finite(std::string_view name, double value) {
  require_between(name, value, -kLargest, kLargest);
}

}  // namespace wmles::wall
