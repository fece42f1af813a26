#pragma once

#include "solver/core/settings.hpp"

namespace wmles {

/// What is allowed, but is poor practice in wall-modelled LES.
std::vector<std::string> list_warnings(const Settings& settings);

}  // namespace wmles
