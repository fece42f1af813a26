#pragma once

#include <optional>

#include "solver/core/warning.hpp"
#include "solver/statistics/results.hpp"

namespace wmles {

/// Warns if u is still correlated across half the box. It needs output.correlations.
std::optional<Warning> find_correlated_box(const Results& results);

}  // namespace wmles
