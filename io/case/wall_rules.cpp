#include "io/case/wall_rules.hpp"

#include <fmt/format.h>

#include <cmath>
#include <optional>

#include "io/input_error.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

/// Of -(theta / U_e) dU_e/dx as estimated below: about half of what separates a layer. Held at this
/// value the model is within 5% of the default one, and after a peak of twice it, 16% low.
constexpr double kStrongestDeceleration = 0.002;

/// Where the deceleration first exceeds that, by the momentum integral with the shape and the
/// friction of the inlet.
std::optional<double> first_too_strong(const Settings& s) {
  const InflowProfile inflow = make_inflow_profile(s);
  const double shape = inflow.shape_factor();
  const double friction = std::pow(inflow.friction_velocity / inflow.u.back(), 2);
  double theta = inflow.momentum_thickness(), u_e = inflow.u.back();
  const Axis x = Grid(s).x;
  for (int i = 0; i < x.cells(); ++i) {
    // The fall of ln U_e over the cell. A transpiration takes from the flux U_e (height - H theta).
    const double fall =
        s.top.edge_velocity
            ? std::log(s.top.edge_velocity(x.face(i)) / s.top.edge_velocity(x.face(i + 1)))
            : (s.top.transpiration(x.centre(i)) / u_e - shape * friction) * x.width(i) /
                  (s.height() + shape * (1 + shape) * theta);
    if (theta * fall > kStrongestDeceleration * x.width(i)) return x.centre(i);
    theta = (theta + friction * x.width(i)) * std::exp((2 + shape) * fall);
    u_e *= std::exp(-fall);
  }
  return std::nullopt;
}

}  // namespace

void refuse_misused_relaxation(const Settings& settings) {
  if (settings.wall.model != "relaxation" || settings.wall.has_function()) return;
  if (!settings.top.edge_velocity && !settings.top.transpiration) return;
  const std::optional<double> place = first_too_strong(settings);
  if (!place) return;
  throw InputError(fmt::format(
      "wall.model = \"relaxation\" holds only in a mild adverse gradient, and top.{} slows this "
      "layer too fast from x = {:.4g}, where -(θ/U_e) dU_e/dx passes {}. The model's friction "
      "velocity lags far behind such a flow, and c_f comes out too low. Use \"{}\", or weaken the "
      "gradient.",
      settings.top.edge_velocity ? "edge_velocity" : "transpiration", *place,
      kStrongestDeceleration, kDynamicWall));
}

}  // namespace wmles
