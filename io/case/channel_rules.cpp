#include <cmath>

#include "io/case/rules.hpp"

namespace wmles {
namespace {

void require_finite(const std::string& key, const Schedule& schedule, double end,
                    const Given& given) {
  constexpr int kSamples = 20000;
  const auto require_at = [&](double time) {
    if (std::abs(schedule.at(time)) <= Interval::kHuge) return;
    given.refuse(key, fmt::format("is not finite at t = {:g}. Correct the formula.", time));
  };
  for (int n = 0; n <= kSamples; ++n) {
    require_at(end * n / kSamples);
    if (n <= end) require_at(n);  // where a pole is most likely
  }
}

}  // namespace

void judge_channel(const Settings& s, const Given& given) {
  given.exclusive("flow.bulk_velocity", "flow.pressure_gradient");
  if (!given.has("flow.bulk_velocity") && !given.has("flow.pressure_gradient") && s.is_plain()) {
    given.refuse("flow.bulk_velocity",
                 "is missing. A channel needs it, flow.pressure_gradient, or a wall that moves.");
  }
  if (s.flow.bulk_velocity.value_or(1) <= 0 && !s.walls_move())
    given.refuse("flow.bulk_velocity", "must be a number above 0, unless a wall moves.");
  if (s.initial.field == InitialField::kTaylorGreen && s.flow.bulk_velocity) {
    given.refuse("initial.field",
                 "has no flow rate. Replace flow.bulk_velocity by flow.pressure_gradient = 0.");
  }
  if (s.wall.shape_factor == ShapeFactorSource::kLocal &&
      (s.walls_move() || s.has_spanwise_flow())) {
    given.refuse("wall.shape_factor",
                 "needs walls at rest, and a flow along x. Use \"mean\", which gives each wall its "
                 "own H.");
  }
}

void judge_forcing(const Settings& s, const Given& given) {
  const auto judge = [&](const std::string& key, const Schedule& schedule) {
    if (schedule.varies()) require_finite(key, schedule, s.time.end, given);
  };
  judge("flow.pressure_gradient", s.flow.pressure_gradient);
  judge("flow.spanwise_pressure_gradient", s.flow.spanwise_pressure_gradient);
  for (int component = 0; component < 2; ++component) {
    judge("wall.lower_velocity", s.wall.velocity[0][component]);
    judge("wall.upper_velocity", s.wall.velocity[1][component]);
  }
  if (s.turbulent() && s.scales.friction_velocity == 0) {
    const char* key = s.flow.bulk_velocity ? "flow.bulk_velocity" : "flow.pressure_gradient";
    given.refuse(key, fmt::format("drives no flow{}. Give another value, or choose an "
                                  "initial.field that is to decay.",
                                  s.walls_move() ? " past walls that move alike" : ""));
  }
  if (s.is_unsteady() && s.statistics.tolerance > 0) {
    given.refuse("statistics.tolerance",
                 "needs a stationary flow, but the forcing is a formula in t. Remove it.");
  }
}

}  // namespace wmles
