#include "solver/sampling/views.hpp"

namespace wmles {
namespace {

class Viewer final : public Archive {
 public:
  void values(const std::string& /*name*/, std::span<double> /*values*/) override {}
  void array(const std::string& name, const ArrayPart& part) override { views.emplace(name, part); }

  Views views;
};

}  // namespace

Views view_fields(Simulation& simulation) {
  Viewer viewer;
  simulation.show_fields(viewer);
  return viewer.views;
}

}  // namespace wmles
