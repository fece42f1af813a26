// The numbers 0 and 1 as types. A formula that is given them compiles to what is left of it, with
// the very bits of that. The numbers themselves would not do: 0 x is not 0 if x is not finite.
#pragma once

#include <concepts>

namespace wmles {

struct Zero {};
struct One {};

template <class T>
concept Variable = !std::same_as<T, Zero> && !std::same_as<T, One>;

constexpr auto operator*(One /*one*/, auto value) { return value; }
constexpr auto operator*(Variable auto value, One /*one*/) { return value; }
constexpr Zero operator*(Zero /*zero*/, auto /*value*/) { return {}; }
constexpr Zero operator*(Variable auto /*value*/, Zero /*zero*/) { return {}; }

constexpr auto operator+(auto value, Zero /*zero*/) { return value; }
constexpr auto operator-(auto value, Zero /*zero*/) { return value; }

}  // namespace wmles
