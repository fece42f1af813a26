#include "solver/flows/scales.hpp"

#include <algorithm>
#include <cmath>

#include "solver/flows/boundaries/layer_guess.hpp"
#include "solver/flows/inflow/law_of_the_wall.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

double half_height(const Settings& settings) { return settings.height() / 2; }

/// U_b+ of a channel: the laminar value, or a logarithmic friction law where that is lower.
double bulk_velocity_plus(const Settings& settings, double u_tau) {
  const double re_tau = u_tau * half_height(settings) / settings.flow.viscosity;
  const double shift = roughness_function(settings.wall.options, u_tau / settings.flow.viscosity);
  return std::min(re_tau / 3, std::max(2.44 * std::log(1 + re_tau) + 3.1 - shift, 1.0));
}

/// Of a wall that a channel's flow passes at this bulk speed.
double friction_velocity(const Settings& settings, double speed) {
  if (speed == 0 || settings.flow.viscosity == 0) return 0;
  double u_tau = speed / 20;
  for (int pass = 0; pass < 30; ++pass)
    u_tau = std::sqrt(u_tau * speed / bulk_velocity_plus(settings, u_tau));
  return u_tau;
}

/// The bulk velocity at which the friction of two walls balances a force.
Planar balanced_bulk_velocity(const Settings& settings, Planar push, const PerWall& walls) {
  const double delta = half_height(settings), u_tau = std::sqrt(push.norm() * delta);
  // With nothing to hold it back, the speed that it gains while it covers a half height.
  const bool inviscid = settings.flow.viscosity == 0;
  const double speed = u_tau * (u_tau == 0 || inviscid ? 1 : bulk_velocity_plus(settings, u_tau));
  Planar bulk = 0.5 * (walls[0] + walls[1]) + speed * push.direction();
  bulk.x = settings.flow.bulk_velocity.value_or(bulk.x);
  if (settings.is_plain() || inviscid) return bulk;
  for (int pass = 0; pass < 40; ++pass) {
    Planar pull = 2 * delta * push;
    double drag = 0;
    for (const Planar wall : walls) {
      const double slip = (bulk - wall).norm();
      const double own = slip > 0 ? std::pow(friction_velocity(settings, slip), 2) / slip
                                  : 3 * settings.flow.viscosity / delta;
      pull = pull + own * wall;
      drag += own;
    }
    bulk = bulk + 0.5 * (1 / drag * pull - bulk);
    bulk.x = settings.flow.bulk_velocity.value_or(bulk.x);
  }
  return bulk;
}

}  // namespace

Scales channel_scales_at(const Settings& settings, double time) {
  const PerWall walls = settings.wall_velocities(time);
  const Planar push = settings.push(time);
  Scales scales{.thickness = half_height(settings)};
  if (!std::isfinite(push.norm() + walls[0].norm() + walls[1].norm())) return scales;
  scales.bulk_velocity = balanced_bulk_velocity(settings, push, walls);
  const double rounding = 1e-12 * std::max(walls[0].norm(), walls[1].norm());
  for (int side = 0; side < 2; ++side) {
    const Planar slip = scales.bulk_velocity - walls[side];
    if (slip.norm() > rounding) scales.velocity = std::max(scales.velocity, slip.norm());
    if (std::abs(slip.x) <= rounding) continue;
    scales.reference_velocity = std::max(scales.reference_velocity, std::abs(slip.x));
    scales.orientation[side] = slip.x < 0 ? -1 : 1;
  }
  const bool balances = settings.is_plain() && !settings.flow.bulk_velocity;
  scales.friction_velocity = balances && settings.flow.viscosity > 0
                                 ? std::sqrt(push.norm() * scales.thickness)
                                 : friction_velocity(settings, scales.velocity);
  return scales;
}

namespace {

// The scales may not depend on time.end, which a restart changes. So a forcing that varies counts
// with its strongest until the flow that it makes has covered ten half heights. That gives c_f its
// speed. The flow itself is told of it only if it starts from next to nothing.
Scales channel_scales(const Settings& settings) {
  constexpr double kNextToNothing = 1.0 / 30;
  const Scales first = channel_scales_at(settings, 0);
  Scales strongest = first;
  for (int n = -120; n <= 120 && settings.is_unsteady(); ++n) {
    const double time = std::exp2(n / 4.0);
    if (time * strongest.velocity > 10 * strongest.thickness) break;
    const Scales then = channel_scales_at(settings, time);
    if (then.velocity > strongest.velocity) strongest = then;
  }
  const bool held = settings.flow.bulk_velocity && first.velocity > 0;
  Scales scales = held || first.velocity > kNextToNothing * strongest.velocity ? first : strongest;
  scales.bulk_velocity = first.bulk_velocity;
  scales.reference_velocity = strongest.reference_velocity;
  scales.orientation = strongest.orientation;
  if (settings.is_unsteady() && !settings.walls_move()) scales.orientation = {1, 1};
  // Nothing drives the flow: it decays from an initial field of unit speed.
  if (scales.velocity == 0) scales.velocity = 1;
  if (scales.reference_velocity == 0) scales.reference_velocity = scales.velocity;
  return scales;
}

}  // namespace

Scales estimate_scales(const Settings& settings) {
  if (settings.is_channel()) return channel_scales(settings);
  const InflowProfile inflow = make_inflow_profile(settings);
  const double speed = settings.flow.freestream_velocity;
  return {inflow.thickness(), speed, inflow.friction_velocity, speed};
}

double passage_time(const Settings& settings) {
  return settings.is_channel() ? 100 * settings.scales.time()
                               : settings.grid.size[0] / settings.flow.freestream_velocity;
}

double settling_time(const Settings& settings) {
  const Scales& scales = settings.scales;
  const double eddies = 2 * passage_time(settings);
  if (!settings.is_channel() || scales.friction_velocity == 0) return eddies;
  // The walls bring a flow rate that is not held to its balance with this time constant.
  const double constant =
      scales.thickness * scales.velocity / (2 * std::pow(scales.friction_velocity, 2));
  if (!settings.has_eddies()) {  // its slowest mode takes 2.4 of them, and must fall to 1e-3
    return settings.initial.field == InitialField::kRest ? std::max(eddies, 17 * constant) : eddies;
  }
  const bool pushed = !settings.flow.pressure_gradient.is_zero() ||
                      !settings.flow.spanwise_pressure_gradient.is_zero();
  // A turbulent first field is within some 10% of the balance, and another nowhere near it.
  return eddies + (settings.turbulent() ? (pushed ? 3 : 0) : 7) * constant;
}

std::vector<double> estimate_growth(const Settings& settings) {
  const Grid grid(settings);
  const auto& edge_velocity = settings.top.edge_velocity;
  const InflowProfile inflow = make_inflow_profile(settings);
  LayerGuess guess(grid, inflow, growth_by_wall(settings, inflow));
  std::vector<double> growth;
  for (int face = 1; face <= grid.x.cells(); ++face) {
    guess.march(edge_velocity ? edge_velocity(grid.x.face(face)) : guess.edge_velocity(0));
    growth.push_back(guess.growth(face));
  }
  return growth;
}

double estimate_layer_height(const Settings& settings) {
  constexpr double kMargin = 1.3;  // for the bulges of the layer's edge
  if (settings.top.transpiration) return 0;
  return kMargin * std::max(std::ranges::max(estimate_growth(settings)), 1.0) *
         settings.scales.thickness;
}

}  // namespace wmles
