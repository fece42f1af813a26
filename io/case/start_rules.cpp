#include "io/case/start_rules.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/case/wall_rules.hpp"
#include "io/input_error.hpp"
#include "solver/flows/boundaries/potential_flow.hpp"
#include "solver/flows/boundaries/zones.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "solver/flows/scales.hpp"
#include "solver/mesh/smoothing.hpp"

namespace wmles {
namespace {

constexpr double kLeastShareOfGradient = 0.9;
/// A loss of gradient counts only if it changes Clauser's parameter by more than this.
constexpr double kSlightBeta = 0.2;
constexpr double kGreatestVelocityError = 0.01;

/// How a top at this height fails to give the wall the edge velocity; empty if it does not.
std::string edge_velocity_shortfall(const Settings& s, const InflowProfile& inflow, double height) {
  const Axis x = Grid(s).x;
  const double delta = s.scales.thickness;
  const PotentialFlow flow(x, s.top.edge_velocity, height - inflow.displacement_thickness());
  const int first = x.cell_at(x.face(0) + std::min(kInletZone * delta, x.length() / 4));
  const int last = x.cell_at(x.face(x.cells()) - std::min(kOutletZone * delta, x.length() / 4));
  for (const int sign : {-1, 1}) {
    double asked = 0, given = 0, where = 0;
    for (int i = first; i <= last; ++i) {
      const Window window(x, i, delta);
      const double slope = sign * window.slope([&](int at) { return flow.wanted[at]; });
      if (slope > asked) asked = slope, where = x.face(i);
      given = std::max(given, sign * window.slope([&](int at) { return flow.on_wall[at]; }));
    }
    const double lost_beta = (asked - given) * inflow.displacement_thickness() * s.scales.velocity /
                             std::pow(s.scales.friction_velocity, 2);
    if (given < kLeastShareOfGradient * asked && lost_beta > kSlightBeta)
      return fmt::format("would get {:.0f}% of its gradient at x = {:.4g}", 100 * given / asked,
                         where);
  }
  for (int i = first; i <= last; ++i) {
    if (const double error = std::abs(flow.on_wall[i] / flow.wanted[i] - 1);
        error > kGreatestVelocityError)
      return fmt::format("would miss it by {:.2g}% at x = {:.4g}", 100 * error, x.face(i));
  }
  return "";
}

void refuse_unreachable_edge_velocity(const Settings& s) {
  const InflowProfile inflow = make_inflow_profile(s);
  const std::string shortfall = edge_velocity_shortfall(s, inflow, s.height());
  if (shortfall.empty()) return;
  const double least = std::max(estimate_layer_height(s) / 1.1, 1.25 * s.scales.thickness);
  std::string remedy = fmt::format(
      "No box that holds the layer, which needs a height of {:.2g}, would do: spread", least);
  for (double height = s.height(); height >= least;) {
    const double digit = std::pow(10, std::floor(std::log10(0.99 * height)) - 1);
    height = digit * std::floor(0.97 * height / digit);
    if (height < least || !edge_velocity_shortfall(s, inflow, height).empty()) continue;
    remedy =
        fmt::format("A box of height {:.3g} would do: set that in grid.size, or spread", height);
    break;
  }
  throw InputError(fmt::format(
      "top.edge_velocity changes too sharply for the height of the box: the wall {}. {} the change "
      "over a longer distance.",
      shortfall, remedy));
}

}  // namespace

void refuse_hopeless_start(const Settings& settings) {
  refuse_misused_relaxation(settings);
  if (settings.top.edge_velocity) refuse_unreachable_edge_velocity(settings);
  if (settings.grid.cells[2] > 1 || !settings.turbulent() || !settings.needs_turbulence()) return;
  throw InputError(
      "grid.cells has 1 cell along z, and turbulence dies in two dimensions: the wall model would "
      "brake the flow until it ran backward. Give the span cells of about 0.08 δ, or use "
      "wall.model = \"no-slip\" for a laminar flow.");
}

}  // namespace wmles
