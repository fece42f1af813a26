#include "solver/flows/boundaries/top.hpp"

#include "solver/flows/boundaries/steered_top.hpp"
#include "solver/flows/boundaries/transpiring_top.hpp"

namespace wmles {
namespace {

struct TopCondition {
  std::function<double(double)> Settings::Top::*curve;
  std::unique_ptr<Top> (*make)(const Top::Setup&);
};

template <class Condition>
std::unique_ptr<Top> make_condition(const Top::Setup& setup) {
  return std::make_unique<Condition>(setup);
}

constexpr TopCondition kTopConditions[] = {
    {&Settings::Top::transpiration, make_condition<TranspiringTop>},
    {&Settings::Top::edge_velocity, make_condition<SteeredTop>},
};

}  // namespace

std::unique_ptr<Top> make_top(const Top::Setup& setup) {
  for (const TopCondition& condition : kTopConditions) {
    if (setup.settings.*condition.curve) return condition.make(setup);
  }
  return make_condition<SteeredTop>(setup);
}

}  // namespace wmles
