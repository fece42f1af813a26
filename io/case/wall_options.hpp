// The keys that set the options of a wall model. They follow from wall::option_table().
#pragma once

#include "io/case/given.hpp"
#include "io/case/keys.hpp"

namespace wmles {

/// A key for each option, and `wall.fit`.
std::vector<Key> wall_option_keys(WallModelOptions& target);

/// Refuses a constant that the model does not read, or that a given fit also sets.
void enforce_wall_option_rules(const std::string& model, const Given& given);

}  // namespace wmles
