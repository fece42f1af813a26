#pragma once

#include <functional>
#include <string>

#include "solver/core/wall_curve.hpp"

namespace wmles {

inline constexpr std::size_t kMaxFormulaLength = 4000;

/// Compiles a formula in one variable. Throws BadValue, with the cause, if it does not parse.
std::function<double(double)> compile_formula(const std::string& formula,
                                              const std::string& variable = "x");
/// The same in x, z and t. It leaves the text of the curve empty.
WallCurve compile_wall_formula(const std::string& formula);

}  // namespace wmles
