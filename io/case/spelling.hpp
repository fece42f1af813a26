#pragma once

#include <string>
#include <vector>

namespace wmles {

/// The name that a misspelt word most likely means; empty if none is close.
std::string closest_name(const std::string& word, const std::vector<std::string>& names);

}  // namespace wmles
