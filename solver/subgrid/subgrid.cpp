#include "solver/subgrid/subgrid.hpp"

#include <stdexcept>

#include "solver/subgrid/amd.hpp"
#include "solver/subgrid/dynamic_smagorinsky.hpp"
#include "solver/subgrid/sigma.hpp"
#include "solver/subgrid/vreman.hpp"

namespace wmles {
namespace {

template <class Real>
struct NoModel final : SubgridModel<Real> {
  NoModel(const Block<Real>& /*block*/, const Settings::Subgrid& /*settings*/) {}
  void update_viscosity(const Velocity<Real>& /*velocity*/, Field<Real>& /*field*/) override {}
};

template <class Real>
struct Entry {
  const char* name;
  SubgridPointer<Real> (*make)(const Block<Real>&, const Settings::Subgrid&);
};

template <template <class> class Model, class Real>
SubgridPointer<Real> make(const Block<Real>& block, const Settings::Subgrid& settings) {
  return std::make_unique<Model<Real>>(block, settings);
}

template <class Real>
constexpr Entry<Real> kModels[] = {
    {"vreman", make<Vreman>},
    {"dynamic-smagorinsky", make<DynamicSmagorinsky>},
    {"amd", make<Amd>},
    {"sigma", make<Sigma>},
    {"none", make<NoModel>},
};

}  // namespace

std::vector<std::string> subgrid_model_names() {
  std::vector<std::string> names;
  for (const auto& entry : kModels<double>) names.emplace_back(entry.name);
  return names;
}

template <class Real>
SubgridPointer<Real> make_subgrid_model(const Block<Real>& block,
                                        const Settings::Subgrid& settings) {
  for (const Entry<Real>& entry : kModels<Real>) {
    if (settings.model == entry.name) return entry.make(block, settings);
  }
  throw std::invalid_argument("there is no subgrid model named " + settings.model);
}

template SubgridPointer<float> make_subgrid_model(const Block<float>&, const Settings::Subgrid&);
template SubgridPointer<double> make_subgrid_model(const Block<double>&, const Settings::Subgrid&);

}  // namespace wmles
