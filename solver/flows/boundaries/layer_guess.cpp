#include "solver/flows/boundaries/layer_guess.hpp"

#include "solver/flows/inflow/law_of_the_wall.hpp"

namespace wmles {

AddedGrowth growth_by_wall(const Settings& settings, const InflowProfile& inflow) {
  if (!settings.wall.permeable() && !settings.wall.rough()) return {};
  return [&settings, u_e = inflow.u.back(), first = inflow.friction_velocity](double x) {
    const double nu = settings.flow.viscosity;
    WallModelOptions wall = settings.wall.options;
    const double smooth = u_e / first + roughness_function(wall, first / nu);
    wall.roughness = settings.wall.roughness[0](x);
    double u_tau = first;
    for (int pass = 0; pass < 4; ++pass)
      u_tau = u_e / std::max(smooth - roughness_function(wall, u_tau / nu), u_e / first / 3);
    return (u_tau * u_tau - first * first) / (u_e * u_e) +
           settings.wall.transpiration[0].mean_along_z(x, settings.grid.size[2]) / u_e;
  };
}

}  // namespace wmles
