// What a checkpoint would hold of one rank, as bytes. All ranks call these together.
#pragma once

#include <string>
#include <string_view>

#include "io/run/checkpoint.hpp"

namespace wmles {

std::string pack_state(RunState& state);

/// `state` must be new, and of the same case on the same ranks.
void unpack_state(std::string_view bytes, RunState& state);

}  // namespace wmles
