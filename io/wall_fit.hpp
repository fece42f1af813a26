// A calibrated fit for A+, saved as JSON.
#pragma once

#include <filesystem>
#include <string>

#include "wmles/wallmodel.hpp"

namespace wmles {

std::string wall_fit_text(const WallModelOptions& fit);

/// The options with which the model "custom" is the saved fit. A file that is damaged, or that
/// "custom" would refuse, throws InputError.
WallModelOptions read_wall_fit(const std::filesystem::path& file);

/// The same for text in memory, which `file` names in messages.
WallModelOptions parse_wall_fit(const std::string& text, const std::filesystem::path& file);

}  // namespace wmles
