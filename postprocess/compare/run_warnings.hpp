#pragma once

#include <filesystem>

#include "postprocess/result_table.hpp"

namespace wmles {

/// The `code` and `message` of each warning in a run's summary.json. A run that has no summary yet,
/// or one without that list, has none. A damaged summary is itself a warning.
ResultTable read_run_warnings(const std::filesystem::path& folder);

}  // namespace wmles
