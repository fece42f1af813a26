#include "solver/subgrid/catalogue.hpp"

#include "solver/subgrid/amd.hpp"
#include "solver/subgrid/dynamic_smagorinsky.hpp"
#include "solver/subgrid/selective.hpp"
#include "solver/subgrid/sigma.hpp"
#include "solver/subgrid/vreman.hpp"

namespace wmles {
namespace {

template <class Real>
struct NoClosure final : SubgridClosure<Real> {
  NoClosure(const Block<Real>& /*block*/, const Settings& /*settings*/) {}
  void update_stress(const Velocity<Real>& /*velocity*/, SubgridStress<Real>& /*stress*/) override {
  }
};

}  // namespace

std::vector<SubgridEntry>& subgrid_closures() {
  static std::vector<SubgridEntry> table = {
      SubgridEntry::of<Selective>(kSelective),
      SubgridEntry::of<Vreman>("vreman"),
      SubgridEntry::of<DynamicSmagorinsky>("dynamic-smagorinsky"),
      SubgridEntry::of<Amd>("amd"),
      SubgridEntry::of<Sigma>("sigma"),
      SubgridEntry::of<NoClosure>("none"),
  };
  return table;
}

}  // namespace wmles
