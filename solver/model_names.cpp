#include "solver/model_names.hpp"

#include "solver/subgrid/catalogue.hpp"
#include "solver/wall/catalogue.hpp"

namespace wmles {

std::vector<std::string> subgrid_model_names() { return names_in(subgrid_closures()); }

std::vector<std::string> wall_model_names() { return names_in(wall_closures()); }

bool has_stress_tensor(const std::string& subgrid_model) {
  return find_model(subgrid_closures(), subgrid_model).has_tensor;
}

std::string steady_law_of(const std::string& wall_model) {
  return find_model(wall_closures(), wall_model).law;
}

}  // namespace wmles
