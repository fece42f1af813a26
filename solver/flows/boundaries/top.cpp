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

// A potential flow spreads what the wall blows over about the height of the box.
void Top::take_from_wall(const std::vector<double>& transpiration) {
  const Axis& x = grid_.x;
  passed_ = transpiration;
  const auto spread = [&](int from, int to) {
    const double distance = x.spacing(std::min(from, to));
    passed_[to] =
        std::lerp(passed_[from], passed_[to], distance / (distance + grid_.y.length() / 2));
  };
  for (int i = 1; i < x.cells(); ++i) spread(i - 1, i);
  for (int i = x.cells() - 1; i > 0; --i) spread(i, i - 1);
  if (!follows_wall()) std::ranges::fill(passed_, 0);
  kept_ = 0;
  for (int i = 0; i < x.cells(); ++i) kept_ += (transpiration[i] - passed_[i]) * x.width(i);
}

std::unique_ptr<Top> make_top(const Top::Setup& setup) {
  for (const TopCondition& condition : kTopConditions) {
    if (setup.settings.*condition.curve) return condition.make(setup);
  }
  return setup.curved_wall ? make_condition<TranspiringTop>(setup)
                           : make_condition<SteeredTop>(setup);
}

}  // namespace wmles
