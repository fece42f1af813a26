#include "io/case/idle_keys.hpp"

#include <fmt/format.h>

#include <map>

#include "io/case/keys.hpp"
#include "wallmodel/options.hpp"

namespace wmles {
namespace {

/// The keys that have no effect, each with the setting that makes it so.
std::map<std::string, std::string> idle_keys(const Settings& s) {
  std::map<std::string, std::string> idle;
  const auto unless = [&](bool used, const std::string& key, const std::string& cause) {
    if (!used) idle[key] = cause;
  };
  const std::string wall = fmt::format("wall.model = \"{}\"", s.wall.model);
  for (const std::string& option : wall::options_ignored_by(s.wall.law))
    idle["wall." + option] = wall;
  unless(s.wall.modelled(), "wall.matching_height", wall);
  unless(s.wall.model != kFreeSlip, "wall.lower_velocity", wall);
  unless(s.wall.model != kFreeSlip, "wall.upper_velocity", wall);
  const WallInputs inputs =
      s.wall.modelled() ? WallModel(s.wall.law, s.wall.options).inputs() : WallInputs{};
  unless(s.wall.has_function() || inputs.shape_factor || inputs.thickness ||
             inputs.displacement_thickness,
         "wall.shape_factor", wall);

  const std::string subgrid = fmt::format("subgrid.model = \"{}\"", s.subgrid.model);
  bool has_constant = false;
  for (const std::string model : {"vreman", "amd", "sigma"}) {
    unless(s.subgrid.model == model, "subgrid." + model + "_constant", subgrid);
    has_constant = has_constant || s.subgrid.model == model;
  }
  unless(has_constant, "subgrid.largest_width", subgrid);

  unless(s.subgrid.model != "none", "heat.subgrid_prandtl", subgrid);
  unless(s.turbulent(), "inflow.recycle_distance", "a laminar inflow");
  unless(s.has_eddies(), "initial.seed", "a first field that has no eddies");
  unless(s.numerics.step == 0, "time.cfl", "a fixed time.step");
  unless(s.uses_petsc(), "solver.petsc_options", "a pressure solved by FFTW");
  unless(s.samples_spectra(2), "output.spectra_x", "output.spectra = false");
  unless(!s.output.probes.empty(), "output.probes_every_steps", "no output.probes");
  for (const std::string figure : {"cf", "shape_factor", "profile", "stresses"})
    unless(!s.wall.curved, "reference." + figure, "a curved wall");
  for (const std::string figure : {"wall", "separation", "reattachment"})
    unless(s.wall.curved, "reference." + figure, "a flat wall");
  return idle;
}

bool has_its_default(std::size_t n, Case run) {
  Case blank;
  const Key key = declare_keys(run)[n];
  const std::string given = key.slot.write();
  if (!key.fallback.derive) return given == declare_keys(blank)[n].slot.write();
  key.fallback.derive();
  return same_value(given, key.slot.write());
}

}  // namespace

Warnings find_idle_keys(const Case& run) {
  const auto idle = idle_keys(run.settings);
  Case copy = run;
  const std::vector<Key> keys = declare_keys(copy);
  Warnings warnings;
  for (std::size_t n = 0; n < keys.size(); ++n) {
    const Key& key = keys[n];
    if (!idle.contains(key.name) || !key.applies_to(run.settings) || has_its_default(n, run))
      continue;
    warnings.push_back({"ignored_key", fmt::format("{} = {} has no effect with {}. Remove it.",
                                                   key.name, key.slot.write(), idle.at(key.name))});
  }
  return warnings;
}

}  // namespace wmles
