#include "solver/flows/scales.hpp"

#include <algorithm>
#include <cmath>

#include "solver/flows/inflow/law_of_the_wall.hpp"
#include "solver/flows/inflow/profile.hpp"

namespace wmles {
namespace {

/// U_b+ of a channel: the laminar value, or a logarithmic friction law where that is lower.
double bulk_velocity_plus(const Settings& settings, double u_tau) {
  const double re_tau = u_tau * (settings.grid.size[1] / 2) / settings.flow.viscosity;
  const double shift = roughness_function(settings.wall.options, u_tau / settings.flow.viscosity);
  return std::min(re_tau / 3, std::max(2.44 * std::log(1 + re_tau) + 3.1 - shift, 1.0));
}

Scales channel_scales(const Settings& settings) {
  const double half_height = settings.grid.size[1] / 2;
  const bool inviscid = settings.flow.viscosity == 0;
  const double bulk = settings.flow.bulk_velocity;
  if (bulk == 0) {
    const double u_tau = std::sqrt(std::abs(settings.flow.pressure_gradient) * half_height);
    // Nothing drives the flow: it decays from an initial field of unit speed.
    if (u_tau == 0) return {half_height, 1, 0};
    // Nothing holds it back: it gains this speed in the time that it takes to cover a half height.
    if (inviscid) return {half_height, u_tau, 0};
    return {half_height, u_tau * bulk_velocity_plus(settings, u_tau), u_tau};
  }
  if (inviscid) return {half_height, bulk, 0};
  double u_tau = bulk / 20;
  for (int pass = 0; pass < 30; ++pass) {
    u_tau = std::sqrt(u_tau * bulk / bulk_velocity_plus(settings, u_tau));
  }
  return {half_height, bulk, u_tau};
}

}  // namespace

Scales estimate_scales(const Settings& settings) {
  if (settings.is_channel()) return channel_scales(settings);
  const InflowProfile inflow = make_inflow_profile(settings);
  return {inflow.thickness(), settings.flow.freestream_velocity, inflow.friction_velocity};
}

}  // namespace wmles
