#include "io/case/keys.hpp"

#include <fmt/format.h>

#include <cmath>

#include "io/case/schedule_slots.hpp"
#include "io/case/wall_curve_slots.hpp"
#include "io/case/wall_options.hpp"
#include "solver/flows/scales.hpp"
#include "solver/mesh/grid.hpp"
#include "solver/model_names.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {
namespace {

using Keys = std::vector<Key>;
constexpr FlowKind kChannel = FlowKind::kChannel;
constexpr FlowKind kLayer = FlowKind::kBoundaryLayer;
constexpr OnRestart kKeeps = OnRestart::kKeepsStatistics, kVoids = OnRestart::kVoidsStatistics,
                    kVoidsIfRaised = OnRestart::kVoidsIfRaised,
                    kFirstField = OnRestart::kHasNoEffect;

Fallback required() { return {Fallback::kRequired, "required"}; }
Fallback unset() { return {Fallback::kUnset, "none"}; }

/// By choose_models.
Fallback chosen(const std::string& description) { return {Fallback::kDerived, description}; }

Fallback derived(double& target, const std::string& description,
                 const std::function<double()>& rule) {
  return {Fallback::kDerived, description, [&target, rule] { target = rule(); }};
}

Fallback flow_times(double& target, const Settings& settings, double multiple) {
  return derived(target, fmt::format("{} δ/U", multiple),
                 [&settings, multiple] { return multiple * settings.scales.time(); });
}

Keys flow_keys(Settings& s) {
  return {
      {"flow.kind", kVoids, one_of(s.flow.kind, {"channel", "boundary-layer"}),
       "The kind of flow."},
      {"flow.viscosity", kVoids, number(s.flow.viscosity, kNotNegative),
       "Kinematic viscosity. Only free-slip walls allow 0.", required()},
      {"flow.bulk_velocity", kVoids, number(s.flow.bulk_velocity, kAnyNumber),
       "Holds the flow rate along x. Give this or `pressure_gradient`. It is above 0 unless a wall "
       "moves.",
       unset(), kChannel},
      {"flow.pressure_gradient", kVoids, schedule(s.flow.pressure_gradient),
       "Holds the mean pressure gradient, whose magnitude is u_τ²/δ. A number of either sign "
       "drives "
       "the flow toward +x, and a formula that turns negative pushes it back.",
       unset(), kChannel},
      {"flow.spanwise_pressure_gradient", kVoids, schedule(s.flow.spanwise_pressure_gradient),
       "A positive value drives the flow toward +z.", unset(), kChannel},
      {"flow.freestream_velocity", kVoids, number(s.flow.freestream_velocity, kPositive),
       "The edge velocity at the inlet. c_f is based on it.", required(), kLayer},
      {"flow.spanwise_velocity", kVoids, number(s.flow.spanwise_velocity, kAnyNumber),
       "W of the free stream of a swept layer.", unset(), kLayer},
  };
}

Keys open_boundary_keys(Case& target) {
  Settings& s = target.settings;
  return {
      {"inflow.state",
       kVoids,
       one_of(s.inflow.state, {"turbulent", "laminar"}),
       "A turbulent inflow recycles fluctuations. A laminar one is the Falkner–Skan profile for "
       "the slope of `top.edge_velocity` at the inlet.",
       {},
       kLayer},
      {"inflow.momentum_thickness", kVoids, number(s.inflow.momentum_thickness, kPositive),
       "θ at the inlet.", required(), kLayer},
      {"inflow.shape_factor",
       kVoids,
       number(s.inflow.shape_factor, {1, 3}),
       "H at the inlet, which sets the strength of the built-in profile's wake.",
       {Fallback::kUnset, "that of a flat plate"},
       kLayer},
      {"inflow.profile", kVoids, rows(s.inflow.profile, kInflowRows, target),
       "Replaces the built-in mean profile; uv may be left out. It is a shape, in any units: it is "
       "scaled to `momentum_thickness`, and its last U to the free stream.",
       unset(), kLayer},
      {"inflow.recycle_distance", kVoids, number(s.inflow.recycle_distance, kPositive),
       "From the inlet to the plane whose fluctuations are recycled.",
       derived(s.inflow.recycle_distance, "8 δ", [&s] { return 8 * s.scales.thickness; }), kLayer},
      {"top.edge_velocity", kVoids,
       curve(target.edge_velocity, s.top.edge_velocity, kEdgeVelocityRows, target),
       "Steers the flow through the top to give this U_e(x). With neither key, U_e is constant.",
       unset(), kLayer},
      {"top.transpiration", kVoids,
       curve(target.transpiration, s.top.transpiration, kTranspirationRows, target),
       "The wall-normal velocity on the top; suction is positive.", unset(), kLayer},
      {"top.displacement_thickness", kVoids,
       curve(target.displacement_thickness, s.top.displacement_thickness, kDisplacementRows,
             target),
       "δ*(x) of the flow that `edge_velocity` comes from. With it the top lets through that "
       "flow's flux and no longer steers to U_e, which cannot hold a layer separated.",
       unset(), kLayer},
  };
}

/// The geometric stretch that makes a boundary layer's wall cell 0.04 of its thickness at the
/// inlet.
double default_y_stretch(Settings s) {
  if (s.is_channel()) return 3;
  double& stretch = s.grid.y_stretch = 1;
  while (stretch < 100 && Grid::wall_normal_axis(s).width(0) > 0.04 * s.scales.thickness)
    stretch += stretch < 10 ? 0.25 : 1;
  return stretch;
}

/// In the buffer layer the sampled velocity swings by a quarter of its mean, and a law for the mean
/// turns that into too much stress. The filter has the time in which momentum diffuses through the
/// sublayer, and fades out toward the logarithmic layer.
double default_filter_time(const Settings& s) {
  const double u_tau = s.scales.friction_velocity, nu = s.flow.viscosity;
  if (s.wall.model != kDynamicWall || s.wall.has_function() || !s.turbulent() || u_tau == 0)
    return 0;
  const double height_plus = s.wall.matching_height * s.scales.thickness * u_tau / nu;
  return 144 * nu / (u_tau * u_tau) * std::max(1 - height_plus / 30, 0.0);
}

Keys grid_keys(Settings& s) {
  return {
      {"grid.size", kVoids, lengths(s.grid.size), "The size of the box.", required()},
      {"grid.cells", kVoids, counts(s.grid.cells, {2, 4, 1}),
       "Cells along each side. Transforms are fastest for 2ⁿ or 5·2ⁿ cells along x, and 32 or 64 "
       "along z.",
       required()},
      {"grid.y_stretch", kVoids, number(s.grid.y_stretch, {1, 1e4}),
       "About the tallest cell over the wall cell; 1 is uniform. The mapping is a tanh in a "
       "channel, and geometric in a boundary layer.",
       derived(s.grid.y_stretch, "3 in a channel; a wall cell of 0.04 δ in a boundary layer",
               [&s] { return default_y_stretch(s); })},
      {"grid.layer_height", kVoids, number_or_auto(s.grid.layer_height, kNotNegative),
       "Spends the cells under this height, which `y_stretch` then describes. Above it they grow "
       "by up to a quarter each. Give about 1.3 times the greatest δ. `\"auto\"` estimates that by "
       "the momentum integral, and is 0 under `top.transpiration`. At 0, or above 0.8 of the box's "
       "height, the grid is as without it.",
       unset(), kLayer},
      {"grid.x_start", kVoids, number(s.grid.x_start, kAnyNumber), "x at the inlet.", {}, kLayer},
      {"grid.x_stretch",
       kVoids,
       number(s.grid.x_stretch, {0.01, 100}),
       "The length of the last cell over that of the first. On a flat wall, any value but 1 needs "
       "PETSc.",
       {},
       kLayer},
  };
}

Keys wall_keys(Case& target) {
  Settings& s = target.settings;
  return {
      {"wall.model", kVoids, one_of(s.wall.model, wall_model_names()),
       "The wall model, or a plain wall.",
       chosen("`\"griffin-fu-dynamic\"`, or `\"no-slip\"` in a laminar flow")},
      {"wall.function", kVoids, text(s.wall.function_name),
       "`wmles.Simulation` records here the name of a [Python "
       "function](own-model.md#a-python-function) that gives the stress. `model` then only "
       "completes the mean profile under the matching height, and is `\"griffin-fu\"` by default.",
       unset()},
      {"wall.matching_height", kVoids, number(s.wall.matching_height, {0, 0.5, true}),
       "Where the model samples the velocity, as a fraction of the local thickness."},
      {"wall.averaging_time", kVoids, number(s.wall.averaging_time, kPositive),
       "The memory of the running mean that gives H and δ.",
       flow_times(s.wall.averaging_time, s, 15)},
      {"wall.shape_factor", kVoids, one_of(s.wall.shape_factor, {"mean", "local"}),
       "Where H and δ come from: the mean over the span and time, or each face's own column, "
       "filtered in time only."},
      {"wall.filter_time", kVoids, number(s.wall.filter_time, kNotNegative),
       "The memory of a filter on the sampled velocity; 0 for none.",
       derived(s.wall.filter_time, "0, unless `griffin-fu-dynamic` samples under y⁺ = 30",
               [&s] { return default_filter_time(s); })},
      {"wall.lower_velocity", kVoids, schedules(s.wall.velocity[0]),
       "The velocity of the lower wall, in its own plane.", unset(), kChannel},
      {"wall.upper_velocity", kVoids, schedules(s.wall.velocity[1]), "Likewise for the upper wall.",
       unset(), kChannel},
      {"wall.shape", kVoids, lower_wall_curve(s.wall.shape, kShapeRows, target),
       "The [height of the lower wall](curved-walls.md). In a channel it must be periodic, and in "
       "a boundary layer level at both ends.",
       unset()},
      {"wall.transpiration", kVoids,
       wall_curves(s.wall.transpiration, kTranspirationRows, target, Varies::kAlongXZAndTime),
       "The [velocity through the wall](heat.md#blowing-and-suction), into the fluid. In a channel "
       "its mean must be 0.",
       unset()},
      {"wall.roughness", kVoids, wall_curves(s.wall.roughness, kRoughnessRows, target),
       "The [sand-grain height](heat.md#rough-walls), up to the matching height. For all models "
       "but `duprat` and `relaxation`.",
       unset()},
  };
}

Keys heat_keys(Case& target) {
  Settings::Heat& heat = target.settings.heat;
  const Fallback zero{Fallback::kUnset, "`0`"};
  return {
      {"heat.prandtl", kVoids, number(heat.prandtl, {1e-3, 1e4}),
       "Adds a [passive temperature](heat.md). A wall model takes 0.1 to 20.", unset()},
      {"heat.wall_temperature", kVoids,
       wall_curves(heat.wall_temperature, kTemperatureRows, target), "Give this or `wall_flux`.",
       unset()},
      {"heat.wall_flux", kVoids, wall_curves(heat.wall_flux, kHeatFluxRows, target),
       "The flux into the fluid, over the density and the heat capacity.", unset()},
      {"heat.freestream_temperature", kVoids, number(heat.freestream_temperature, kAnyNumber),
       "That of what enters above the layer.", zero, kLayer},
      {"heat.source", kVoids, number(heat.source, kAnyNumber),
       "The rate at which uniform heating raises the temperature.", zero, kChannel},
      {"heat.subgrid_prandtl",
       kVoids,
       number(heat.subgrid_prandtl, {0.1, 100}),
       "The subgrid viscosity over the subgrid diffusivity.",
       {Fallback::kUnset, "`0.6`"}},
  };
}

Keys subgrid_and_initial_keys(Settings& s) {
  return {
      {"subgrid.model", kVoids, one_of(s.subgrid.model, subgrid_model_names()),
       "The subgrid model."},
      {"subgrid.viscous_constant", kVoids, number(s.subgrid.viscous_constant, {1e-4, 1}),
       "C_t of the [selective model](method.md#the-selective-model). Other models ignore it."},
      {"subgrid.hyperviscous_constant", kVoids, number(s.subgrid.hyperviscous_constant, {0, 1}),
       "Likewise C_h."},
      {"subgrid.filter_constant", kVoids, number(s.subgrid.filter_constant, {0, 5}),
       "Likewise C_z."},
      {"subgrid.drag_constant", kVoids, number(s.subgrid.drag_constant, {0, 5}), "Likewise C_d."},
      {"subgrid.largest_width", kVoids, number(s.subgrid.largest_width, kPositive),
       "In models with a fixed constant, √(Δx Δz) counts as at most this fraction of the turbulent "
       "zone: δ in a boundary layer, and 2δ in a channel. With 1 they are as published."},
      {"subgrid.vreman_constant", kVoids, number(s.subgrid.vreman_constant, {0, 1}),
       "The constant of Vreman's model. Other models ignore it."},
      {"subgrid.amd_constant", kVoids, number(s.subgrid.amd_constant, {0, 2}),
       "Likewise for the AMD model."},
      {"subgrid.sigma_constant", kVoids, number(s.subgrid.sigma_constant, {0, 5}),
       "Likewise for the sigma model."},
      {"initial.field",
       kFirstField,
       one_of(s.initial.field, {"turbulent", "laminar", "rest", "taylor-green"}),
       "The first velocity field.",
       {},
       kChannel},
      {"initial.seed", kFirstField, count(s.initial.seed, 0),
       "Picks the eddies of a turbulent first field."},
  };
}

/// Where a given end leaves too little time to settle, the last third of the run is averaged.
double default_start(const Settings& s) {
  const double settled = settling_time(s), usual = 2 * passage_time(s);
  return s.time.end < settled + usual ? std::clamp(2 * s.time.end / 3, usual, settled) : settled;
}

Keys run_keys(Settings& s) {
  return {
      {"time.end", kKeeps, number(s.time.end, kPositive), "The time at which the run ends.",
       derived(s.time.end,
               "the [settling time](running.md#the-averaging-window), plus 600 δ/U in a channel or "
               "4 L/U in a boundary layer of length L",
               [&s] { return settling_time(s) + (s.is_channel() ? 6 : 4) * passage_time(s); })},
      {"time.max_steps", kKeeps, count(s.time.max_steps, 0),
       "Ends the run at this step, counted from step 0 across restarts.", unset()},
      {"time.wall_clock", kKeeps, number(s.time.wall_clock, kPositive),
       "Stops the run, with a checkpoint, after this many seconds.", unset()},
      {"time.scheme", kVoids,
       one_of(s.numerics.scheme, {"moving-frame", "four-stage", "three-stage"}),
       "The [time scheme](method.md#time-schemes). `moving-frame` is the fastest. `four-stage` and "
       "`three-stage` are Runge–Kutta schemes on a grid at rest; the first damps least, and the "
       "second is of third order.",
       chosen("`\"moving-frame\"`, or `\"four-stage\"` over a plain wall or a flat one with an "
              "`x_stretch`")},
      {"time.cfl", kVoids, number(s.numerics.cfl, {0, 100, true}),
       "Sets the length of the adaptive step. Every scheme is stable up to 1.7."},
      {"time.step", kVoids, number(s.numerics.step, kPositive),
       "A fixed step, in place of the adaptive one.", unset()},
      {"statistics.start", kVoidsIfRaised, number(s.statistics.start, kNotNegative),
       "The time at which averaging starts.",
       derived(s.statistics.start, "the [settling time](running.md#the-averaging-window)",
               [&s] { return default_start(s); })},
      {"statistics.every_steps", kKeeps, count(s.statistics.every_steps, 1),
       "Steps between samples of the profiles, and between rows of the history. The wall stress is "
       "averaged over every step."},
      {"statistics.tolerance", kKeeps, number(s.statistics.tolerance, {0, 0.5, true}),
       "Ends the run once it is stationary, and the 95% interval of c_f is within this fraction of "
       "it.",
       unset()},
      {"checkpoint.every_steps", kKeeps, count(s.checkpoint.every_steps, 0),
       "Steps between checkpoints. With 0 there is only the last."},
      {"solver.precision", kKeeps, one_of(s.solver.precision, {"double", "single"}),
       "Of the fields. Statistics and the clock are always double."},
      {"solver.advection", kVoids, one_of(s.numerics.advection, {"optimised", "fourth-order"}),
       "The difference for advection by the mean flow, on 11 or 5 points. All else is of second "
       "order."},
      {"solver.pressure", kKeeps, one_of(s.solver.pressure, {"auto", "fftw", "petsc"}),
       "The pressure solver. \"auto\" is FFTW where x is uniform."},
      {"solver.petsc_options", kKeeps, text(s.solver.petsc_options),
       "As on a PETSc command line, such as \"-ksp_type cg -pc_type icc\".", unset()},
      {"solver.x_ranks", kKeeps, count(s.solver.x_ranks, 1),
       "Ranks along x; the rest go along y. Without it, the cheapest layout is chosen.", unset()},
  };
}

Keys output_keys(Settings::Output& o) {
  const auto in_default_set = [](const char* where) {
    return Fallback{Fallback::kUnset, fmt::format("{}, if no slice is named", where)};
  };
  const Fallback off{Fallback::kUnset, "`false`"};
  return {
      {"output.snapshots_every", kKeeps, number(o.snapshots_every, kPositive),
       "The time between snapshots of the whole flow.", unset()},
      {"output.slices_every", kKeeps, number(o.slices_every, kPositive),
       "The time between sets of slices and wall maps.", unset()},
      {"output.slices_x", kKeeps, positions(o.slices[0]), "Where to cut across x.",
       in_default_set("mid length")},
      {"output.slices_y", kKeeps, positions(o.slices[1]), "Where to cut across y.",
       in_default_set("the matching height")},
      {"output.slices_z", kKeeps, positions(o.slices[2]), "Where to cut across z.",
       in_default_set("mid span")},
      {"output.probes", kKeeps, points(o.probes), "Where to record the velocity and the pressure.",
       unset()},
      {"output.probes_every_steps",
       kKeeps,
       count(o.probes_every_steps, 1),
       "Steps between samples of the probes.",
       {Fallback::kUnset, "`1`"}},
      {"output.spectra", kKeeps, boolean(o.spectra), "Adds spanwise spectra to the statistics.",
       off},
      {"output.spectra_x",
       kKeeps,
       positions(o.spectra_x),
       "The stations of the spectra and the correlations.",
       {Fallback::kUnset, "mid length"},
       kLayer},
      {"output.streamwise_spectra", kKeeps, boolean(o.streamwise_spectra),
       "Adds streamwise spectra.", off, kChannel},
      {"output.correlations", kKeeps, boolean(o.correlations),
       "Adds two-point correlations and the spectra behind them, and warns if the box is too small "
       "for them to decay.",
       off},
      {"output.budget", kKeeps, boolean(o.budget),
       "Adds the budget of the resolved turbulent kinetic energy.", off, kChannel},
  };
}

Keys reference_keys(Case& target) {
  ReferenceFigures& r = target.reference;
  return {
      {"reference.source", kKeeps, text(r.source), "Who published the figures below.", unset()},
      {"reference.cf", kKeeps, number(r.cf, kPositive), "Skin friction.", unset(), kChannel},
      {"reference.shape_factor", kKeeps, number(r.shape_factor, {1, 100}), "Shape factor.", unset(),
       kChannel},
      {"reference.nusselt", kKeeps, number(r.nusselt, kPositive),
       "Nusselt number, on the full height.", unset(), kChannel},
      {"reference.profile", kKeeps, rows(r.profile, kChannelRows, target),
       "Points of the mean profile.", unset(), kChannel},
      {"reference.stresses", kKeeps, rows(r.stresses, kStressRows, target),
       "Points of the Reynolds stresses.", unset(), kChannel},
      {"reference.cf_basis",
       kKeeps,
       one_of(r.cf_basis, {"auto", "freestream", "local"}),
       "The velocity on which the c_f of `stations` is based: the free stream, or the local U_e. "
       "With `\"auto\"` rows are on `flow.freestream_velocity`, and a file that has U_e must "
       "name its column `cf_freestream` or `cf_local`.",
       {},
       kLayer},
      {"reference.stations", kKeeps, stations(target), "Figures along the layer.", unset(), kLayer},
      {"reference.flat_plate", kKeeps, rows(r.flat_plate, kFlatPlateRows, target),
       "Figures that are compared where the run has the same Re_θ.", unset(), kLayer},
      {"reference.stanton", kKeeps, rows(r.stanton, kStantonRows, target),
       "Likewise for the Stanton number.", unset(), kLayer},
      {"reference.wall", kKeeps, rows(r.wall, kWallRows, target), "Figures along a curved wall.",
       unset()},
      {"reference.separation", kKeeps, number(r.separation, kAnyNumber),
       "The x at which the flow leaves a curved wall.", unset()},
      {"reference.reattachment", kKeeps, number(r.reattachment, kAnyNumber),
       "Where it returns. Give both or neither.", unset()},
      {"reference.cf_scale", kKeeps, number(r.cf_scale, kPositive),
       "Errors in c_f count as fractions of this, not of the local c_f, which vanishes at "
       "separation.",
       unset()},
      {"reference.cf_tolerance", kKeeps, number(r.cf_tolerance, kPositive),
       "The relative error in c_f, and in U⁺, beyond which `compare` exits with 1.",
       derived(r.cf_tolerance, "0.03", [] { return 0.03; })},
      {"reference.shape_factor_tolerance", kKeeps, number(r.shape_factor_tolerance, kPositive),
       "The same for H and θ.", derived(r.shape_factor_tolerance, "0.02", [] { return 0.02; })},
      {"reference.pressure_tolerance",
       kKeeps,
       number(r.pressure_tolerance, kPositive),
       "The same for the difference in C_p on a curved wall.",
       {Fallback::kUnset, "`0.05`"}},
      {"reference.velocity_tolerance",
       kKeeps,
       number(r.velocity_tolerance, kPositive),
       "The same for the r.m.s. error of U in the profiles over a curved wall, as a fraction of "
       "the reference velocity.",
       {Fallback::kUnset, "`0.04`"}},
      {"reference.bubble_tolerance", kKeeps, number(r.bubble_tolerance, kPositive),
       "The same for separation and reattachment, as a fraction of the bubble's length. Without it "
       "they are only reported.",
       unset()},
      {"reference.heat_tolerance",
       kKeeps,
       number(r.heat_tolerance, kPositive),
       "The same for the Nusselt and Stanton numbers.",
       {Fallback::kUnset, "`0.04`"}},
  };
}

}  // namespace

bool same_value(const std::string& one, const std::string& other) {
  const auto as_number = [](const std::string& text) {
    char* end = nullptr;
    const double number = std::strtod(text.c_str(), &end);
    return *end == '\0' ? number : NAN;
  };
  return one == other || std::abs(as_number(one) / as_number(other) - 1) < 1e-11;
}

std::vector<Key> declare_keys(Case& target) {
  Settings& s = target.settings;
  Keys all;
  for (const Keys& group :
       {flow_keys(s), grid_keys(s), open_boundary_keys(target), wall_keys(target),
        wall_option_keys(s.wall.options), heat_keys(target), subgrid_and_initial_keys(s),
        run_keys(s), output_keys(s.output), reference_keys(target)}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

}  // namespace wmles
