#pragma once

#include <string>

#include "io/reference/reference.hpp"

namespace wmles {

/// One object, whose names docs/plotting.md lists. What the file lacks is left out.
std::string as_json(const Reference& reference);

}  // namespace wmles
