// The models that a case can name.
#pragma once

#include <string>
#include <vector>

namespace wmles {

std::vector<std::string> subgrid_model_names();
std::vector<std::string> wall_model_names();

/// Whether a subgrid model gives more than an eddy viscosity and filters.
bool has_stress_tensor(const std::string& subgrid_model);

/// The law of the wall-model library that a wall model has in a steady flow; empty for a plain
/// wall.
std::string steady_law_of(const std::string& wall_model);

}  // namespace wmles
