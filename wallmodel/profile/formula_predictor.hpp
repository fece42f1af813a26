#pragma once

#include "wallmodel/profile/predictors.hpp"

namespace wmles::wall {

/// One of predictors() by its name, or else a formula of them. Throws std::invalid_argument if it
/// is neither. A formula throws UndefinedFormula where its value is not a number.
Predictor make_predictor(const std::string& text);

}  // namespace wmles::wall
