#include "io/case/keys.hpp"

#include <fmt/core.h>

#include "io/case/table_slots.hpp"
#include "solver/scales.hpp"
#include "solver/subgrid/subgrid.hpp"
#include "wmles/wallmodel.hpp"

namespace wmles {
namespace {

using Keys = std::vector<Key>;
constexpr FlowKind kChannel = FlowKind::kChannel;

Fallback required() { return {Fallback::kRequired, "required"}; }
Fallback unset() { return {Fallback::kUnset, "none"}; }

Fallback derived(double& target, const std::string& description,
                 const std::function<double()>& rule) {
  return {Fallback::kDerived, description, [&target, rule] { target = rule(); }};
}

Fallback flow_times(double& target, const Settings& settings, double multiple) {
  return derived(target, fmt::format("{} δ/U", multiple),
                 [&settings, multiple] { return multiple * estimate_scales(settings).time(); });
}

Keys flow_keys(Settings& s) {
  return {
      {"flow.kind", one_of(s.flow.kind, {"channel"}), "The kind of flow."},
      {"flow.viscosity", number(s.flow.viscosity, kNotNegative),
       "Kinematic viscosity. Only free-slip walls allow 0.", required()},
      {"flow.bulk_velocity", number(s.flow.bulk_velocity, kPositive),
       "Holds the flow rate. Give this or `pressure_gradient`.", unset(), kChannel},
      {"flow.pressure_gradient", number(s.flow.pressure_gradient, kAnyNumber),
       "Holds the mean pressure gradient, whose magnitude is u_τ²/δ. With either sign it drives "
       "the flow toward +x.",
       unset(), kChannel},
  };
}

Keys grid_keys(Settings& s) {
  return {
      {"grid.size", lengths(s.grid.size), "The size of the box.", required()},
      {"grid.cells", counts(s.grid.cells, {kGhostsX, 4, 1}),
       "Cells along each side. Products of 2, 3 and 5 are fastest along x and z.", required()},
      {"grid.y_stretch", number(s.grid.y_stretch, {1, 1e4}),
       "The tallest cell over the wall cell; 1 is uniform.",
       derived(s.grid.y_stretch, "3", [] { return 3; })},
  };
}

Keys model_keys(Settings& s) {
  std::vector<std::string> wall_names = WallModel::names();
  wall_names.insert(wall_names.end(), {kNoSlip, kFreeSlip});
  return {
      {"wall.model", one_of(s.wall.model, wall_names), "The wall model, or a plain wall."},
      {"wall.matching_height", number(s.wall.matching_height, {0, 0.5, true}),
       "Where the model samples the velocity, as a fraction of the local thickness."},
      {"wall.extrapolate", boolean(s.wall.extrapolate),
       "Uses the fit for A⁺ beyond its calibrated range, instead of holding its inputs at the edge."},
      {"wall.averaging_time", number(s.wall.averaging_time, kPositive),
       "The memory of the running mean that gives H and δ.",
       flow_times(s.wall.averaging_time, s, 15)},
      {"subgrid.model", one_of(s.subgrid.model, subgrid_model_names()), "The subgrid model."},
      {"subgrid.vreman_constant", number(s.subgrid.vreman_constant, {0, 1}),
       "The constant of Vreman's model. Other models ignore it."},
      {"initial.field", one_of(s.initial.field, {"turbulent", "laminar", "rest", "taylor-green"}),
       "The first velocity field."},
      {"initial.seed", count(s.initial.seed, 0), "Picks the eddies of the turbulent one."},
  };
}

Keys run_keys(Settings& s) {
  return {
      {"time.end", number(s.time.end, kPositive), "The time at which the run ends.",
       flow_times(s.time.end, s, 800)},
      {"time.max_steps", count(s.time.max_steps, 0),
       "Ends the run at this step, counted from step 0 across restarts.", unset()},
      {"time.wall_clock", number(s.time.wall_clock, kPositive),
       "Stops the run, with a checkpoint, after this many seconds.", unset()},
      {"time.cfl", number(s.time.cfl, {0, 100, true}), "The Courant number of the adaptive step."},
      {"time.step", number(s.time.step, kPositive), "A fixed step, in place of the adaptive one.",
       unset()},
      {"statistics.start", number(s.statistics.start, kNotNegative),
       "The time at which averaging starts.", flow_times(s.statistics.start, s, 200)},
      {"statistics.every_steps", count(s.statistics.every_steps, 1),
       "Steps between samples of the profiles, and between rows of the history. The wall stress is "
       "averaged over every step."},
      {"checkpoint.every_steps", count(s.checkpoint.every_steps, 0),
       "Steps between checkpoints. With 0 there is only the last."},
      {"solver.precision", one_of(s.solver.precision, {"double", "single"}),
       "Of the fields. Statistics and the clock are always double."},
      {"solver.pressure", one_of(s.solver.pressure, {"auto", "fftw"}), "The pressure solver."},
      {"solver.x_ranks", count(s.solver.x_ranks, 1),
       "Ranks along x; the rest go along y. Without it, the cheapest layout is chosen.", unset()},
  };
}

Keys reference_keys(ReferenceFigures& r) {
  return {
      {"reference.source", text(r.source), "Who published the figures below.", unset()},
      {"reference.cf", number(r.cf, kPositive), "Skin friction.", unset(), kChannel},
      {"reference.shape_factor", number(r.shape_factor, {1, 100}), "Shape factor.", unset(),
       kChannel},
      {"reference.profile", rows(r.profile, {"y/δ", "U⁺"}), "Points of the mean profile.", unset(),
       kChannel},
      {"reference.cf_tolerance", number(r.cf_tolerance, kPositive),
       "The relative error in c_f, and in U⁺, beyond which `compare` exits with 1.",
       derived(r.cf_tolerance, "0.03", [] { return 0.03; })},
      {"reference.shape_factor_tolerance", number(r.shape_factor_tolerance, kPositive),
       "The same for H.", derived(r.shape_factor_tolerance, "0.02", [] { return 0.02; })},
  };
}

}  // namespace

std::vector<Key> declare_keys(Case& target) {
  Settings& s = target.settings;
  Keys all;
  for (const Keys& group :
       {flow_keys(s), grid_keys(s), model_keys(s), run_keys(s), reference_keys(target.reference)}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

}  // namespace wmles
