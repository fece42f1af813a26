#include <cmath>

#include "io/case/rules.hpp"
#include "io/case/wall_options.hpp"
#include "solver/flows/inflow/profile.hpp"
#include "solver/layer/column.hpp"
#include "solver/mesh/grid.hpp"

namespace wmles {
namespace {

void judge_inflow_shape(const Settings& s, const Given& given) {
  if (!s.turbulent() || !s.inflow.profile.empty())
    given.refuse("inflow.shape_factor", "shapes only the built-in turbulent profile. Remove it.");
  const double reached = make_inflow_profile(s).shape_factor();
  if (std::abs(reached - s.inflow.shape_factor) < 1e-6) return;
  given.refuse("inflow.shape_factor",
               fmt::format("is beyond a law of the wall and wake, which stops at {:.4f} at this "
                           "Reynolds number. Change it, or give inflow.profile.",
                           reached));
}

void judge_room_for_layer(const Settings& s, const Given& given) {
  const double delta = s.scales.thickness;
  if (1.25 * delta > s.height()) {
    given.refuse("inflow.momentum_thickness",
                 fmt::format("gives a layer {:.3g} thick, which does not fit the height {:g} of "
                             "grid.size. Make the box at least three times as tall as the layer.",
                             delta, s.height()));
  }
  if (s.grid.layer_height > 0 && s.grid.layer_height < delta) {
    given.refuse(
        "grid.layer_height",
        fmt::format("is under δ = {:.3g} at the inlet. Raise it, or give \"auto\" or 0.", delta));
  }
  if (s.inflow.shape_factor > 0) judge_inflow_shape(s, given);
  if (s.inflow.state != InflowState::kTurbulent) return;
  const Axis x = Grid(s).x;
  const double nearest = x.face(2) - x.face(0), furthest = x.face(x.cells() - 2) - x.face(0);
  if (s.inflow.recycle_distance < nearest || s.inflow.recycle_distance > furthest) {
    given.refuse("inflow.recycle_distance",
                 fmt::format("puts the recycling plane {:.4g} after the inlet, outside the "
                             "usable {:.4g} to {:.4g}. Change it, or the length in grid.size.",
                             s.inflow.recycle_distance, nearest, furthest));
  }
}

void judge_wall(const Settings& s, const Given& given) {
  enforce_wall_option_rules(s.wall.model, given);
  if (!s.wall.modelled()) {
    if (s.wall.has_function())
      given.refuse("wall.model", "samples no matching height for a wall function. Remove it.");
    if (s.wall.filter_time > 0) given.refuse("wall.filter_time", "needs a wall model. Remove it.");
    return;
  }
  const double delta = s.scales.thickness;
  try {
    make_wall_model(s)->solve(s.scales.velocity, {s.wall.matching_height * delta, s.flow.viscosity,
                                                  1.4, delta, 0, delta / 8});
  } catch (const std::invalid_argument& error) {
    given.refuse("wall.model",
                 fmt::format("cannot be used with these [wall] keys: {}.", error.what()));
  }
}

void judge_output(const Settings& s, const Given& given) {
  const Settings::Output& output = s.output;
  const auto require_inside = [&](const std::string& key, int axis, double position,
                                  double floor = 0) {
    const double start = axis == 0 ? s.grid.x_start : floor;
    const double length = axis != 1                ? s.grid.size[axis]
                          : key == "output.probes" ? s.grid.size[1] - floor
                                                   : s.height();
    if (std::abs((position - start) / length - 0.5) <= 0.5 + 1e-9) return;
    given.refuse(key,
                 fmt::format("has {} = {:g}, but the box runs from {:g} to {:g}. Move it inside.",
                             "xyz"[axis], position, start, start + length));
  };
  for (int axis = 0; axis < 3; ++axis) {
    for (const double position : output.slices[axis])
      require_inside(std::string("output.slices_") + "xyz"[axis], axis, position);
    for (const auto& probe : output.probes)
      require_inside("output.probes", axis, probe[axis], axis == 1 ? s.wall.shape(probe[0]) : 0);
  }
  for (const double x : output.spectra_x) require_inside("output.spectra_x", 0, x);
  if (given.has("output.probes_every_steps") && !given.has("output.probes"))
    given.refuse("output.probes_every_steps", "needs output.probes. Add them, or remove it.");
  if (given.has("output.spectra_x") && !given.has("output.spectra") &&
      !given.has("output.correlations"))
    given.refuse("output.spectra_x", "needs output.spectra = true. Add that, or remove it.");
  if (s.samples_spectra(2) && s.grid.cells[2] < 2)
    given.refuse(output.spectra ? "output.spectra" : "output.correlations",
                 "needs at least 2 cells along z. Raise grid.cells.");
}

void judge_solver(const Settings& s, const Given& given) {
  // Vreman's model takes the fourth power of a speed, and the square of a gradient.
  const auto extreme = [](double value) { return value < 1e-6 || value > 1e6; };
  if (s.solver.precision == Precision::kSingle &&
      (extreme(s.scales.velocity) || extreme(s.scales.thickness))) {
    given.refuse("solver.precision",
                 "needs units in which the speed and the thickness lie between 1e-6 and 1e6. "
                 "Rescale the case, or use \"double\".");
  }
  if (s.uses_petsc() && s.solver.pressure == PressureMethod::kFftw)
    given.refuse("solver.pressure", "needs a uniform x. Use \"auto\", or grid.x_stretch = 1.");
}

}  // namespace

void enforce_run_rules(const Settings& settings, const Given& given) {
  if (settings.is_channel()) judge_forcing(settings, given);
  judge_wall(settings, given);
  judge_output(settings, given);
  judge_solver(settings, given);
  if (!settings.is_channel()) judge_room_for_layer(settings, given);
  judge_surfaces(settings, given);
}

}  // namespace wmles
