#pragma once

#include <string>

#include "wmles/wallmodel.hpp"

namespace wmles::wall {

/// Reads the options of the C interface, which are text so that a new one breaks no binding. Throws
/// std::invalid_argument.
WallModelOptions parse_options(const std::string& text);

}  // namespace wmles::wall
